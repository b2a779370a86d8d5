namespace GameBots.Maps.Tests;

public sealed class MapLoaderTests : IDisposable
{
    private const string Mesh = "v 0 0 0\nv 0 100 0\nv 100 0 0\np 0 1 2\n";
    private const string Floor = "v 0 0 0\nv 0 0 400\nv 400 0 400\nv 400 0 0\nf 1 2 3 4\n";

    private readonly TempFolder _folder = new();
    private int _builds;

    private MapLoadOptions Options => new() { CacheFolder = _folder.PathTo("cache"), Progress = (_, _) => _builds++ };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_name_loads_all_its_files_in_any_letter_case_and_a_file_loads_alone()
    {
        _folder.Write("DM-Idle.NAVMESH", Mesh);
        _folder.Write("dm-idle.obj", Floor);

        var all = MapLoader.Find(_folder.Path, "DM-IDLE", Options);

        Assert.Equal(("DM-Idle", 1, 2), (all.Name, all.Mesh.PolygonCount, all.Geometry.TriangleCount));
        Assert.Null(MapLoader.Load(_folder.PathTo("dm-idle.navmesh"), Options).Geometry);
    }

    [Theory]
    [InlineData("../Outside")]
    [InlineData("..\\Outside")]
    [InlineData("ROOT/Outside")]
    [InlineData("*")]
    [InlineData("In?ide")]
    [InlineData("Inside\0")]
    [InlineData("")]
    public void A_name_from_the_server_finds_only_a_file_of_that_name_in_the_folder(string name)
    {
        Directory.CreateDirectory(_folder.PathTo("maps"));
        _folder.Write("Outside.navmesh", Mesh);
        _folder.Write("maps/Inside.navmesh", Mesh);

        Assert.NotNull(MapLoader.Find(_folder.PathTo("maps"), "Inside", Options));
        Assert.Null(MapLoader.Find(_folder.PathTo("maps"), name.Replace("ROOT", _folder.Path, StringComparison.Ordinal), Options));
    }

    [Fact]
    public void A_map_is_built_once_and_again_when_its_file_changes_or_its_cache_entry_is_damaged()
    {
        // A copy in another folder is a new map to this process, and the same one to the cache.
        bool Builds(string copy, string text)
        {
            Directory.CreateDirectory(_folder.PathTo(copy));
            int before = _builds;
            Assert.NotNull(MapLoader.Load(_folder.Write($"{copy}/Flat.obj", text), Options).Mesh);
            return _builds > before;
        }

        Assert.Equal([true, false], [Builds("a", Floor), Builds("b", Floor)]);
        string entry = Assert.Single(Directory.GetFiles(_folder.PathTo("cache/maps")));
        File.WriteAllBytes(entry, File.ReadAllBytes(entry)[..^20]);
        Assert.Equal([true, true], [Builds("c", Floor), Builds("c", Floor.Replace("400", "500", StringComparison.Ordinal))]);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_costs_nothing_but_time() =>
        Assert.NotNull(MapLoader.Load(_folder.Write("Flat.obj", Floor), Options with { CacheFolder = _folder.Write("a-file", "") }).Mesh);

    [Fact]
    public void A_scale_without_its_centre_is_refused()
    {
        _folder.Write("Flat.scale", "2");

        var error = Assert.Throws<InvalidDataException>(() => MapLoader.Load(_folder.Write("Flat.obj", Floor), Options));

        Assert.Contains("no .centre", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_graph_saved_in_a_code_page_is_refused_and_not_guessed_at()
    {
        File.WriteAllBytes(_folder.PathTo("M.graph.json"), [.. "{\"points\": [\n{\"id\": \""u8, 0xCF, 0xEE, .. "\", \"location\": [0, 0, 0]}]}"u8]);

        var error = Assert.Throws<InvalidDataException>(() => MapLoader.Load(_folder.PathTo("M"), Options));

        Assert.Contains("M.graph.json:2: a letter is in a code page", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_past_its_limit_is_refused_unread()
    {
        using (var file = File.Create(_folder.PathTo("Huge.graph.json")))
        {
            file.SetLength(MapLimits.JsonBytes + 1);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Assert.Throws<InvalidDataException>(() => MapLoader.Load(_folder.PathTo("Huge"), Options));

        Assert.Contains("larger than 32 MB", error.Message, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, BoundedFile.Megabyte);
    }
}
