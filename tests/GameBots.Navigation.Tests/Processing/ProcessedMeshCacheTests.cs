using GameBots.Maps;
using static GameBots.Navigation.Tests.Floors;

namespace GameBots.Navigation.Tests;

public sealed class ProcessedMeshCacheTests : IDisposable
{
    private readonly TempFolder _maps = new(), _cache = new();

    private string Beside => _maps.PathTo("Ring.navmesh.processed");

    private string[] Cached => Directory.GetFiles(_cache.Path, "*", SearchOption.AllDirectories);

    public void Dispose()
    {
        _maps.Dispose();
        _cache.Dispose();
    }

    [Fact]
    public void A_processed_mesh_is_kept_beside_its_file_and_loaded_from_there()
    {
        Assert.Equal([false, true], [Loads(), Loads()]);
        Assert.Equal([Beside], Directory.GetFiles(_maps.Path));
        Assert.Empty(Cached);
    }

    [Fact]
    public void A_version_1_file_opens()
    {
        File.Copy(Checkout.PathTo("tests/GameBots.Navigation.Tests/Fixtures/version-1.navmesh.processed"), Beside);

        Assert.True(Loads());
    }

    [Fact]
    public void A_file_for_other_links_is_replaced() => Assert.Equal([false, false, true], [Loads(NavLinkFlags.Jump), Loads(), Loads()]);

    [Fact]
    public void A_file_that_is_cut_short_or_damaged_anywhere_is_rebuilt()
    {
        Loads();
        byte[] whole = File.ReadAllBytes(Beside);
        for (int at = ProcessedMeshFile.Signature.Length; at < whole.Length; at += at < 64 ? 3 : 97)
        {
            File.WriteAllBytes(Beside, at % 2 == 0 ? whole[..at] : [.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]]);

            Assert.False(Loads());
            Assert.Equal(whole, File.ReadAllBytes(Beside));
        }
    }

    [Fact]
    public void Pogamuts_file_of_the_same_name_is_left_alone()
    {
        byte[] java = [0xAC, 0xED, 0, 5, 0x73, 0x72];
        File.WriteAllBytes(Beside, java);

        Assert.Equal([false, true], [Loads(), Loads()]);
        Assert.Equal(java, File.ReadAllBytes(Beside));
        Assert.Single(Cached);
    }

    [Fact]
    public void Nothing_is_written_where_it_is_read_only()
    {
        if (OperatingSystem.IsWindows())
        {
            // There a folder's read-only flag means nothing, so a folder in the file's way stands in for it.
            Directory.CreateDirectory(Beside);
        }
        else
        {
            File.SetUnixFileMode(_maps.Path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        Assert.Equal([false, true], [Loads(), Loads()]);
        Assert.Empty(Directory.GetFiles(_maps.Path));
    }

    [Fact]
    public void With_nowhere_to_write_the_mesh_is_still_processed()
    {
        var data = Ring(NavLinkFlags.Walk);

        ProcessedMeshCache.Process(data, null, _cache.Write("file", "in the way"), TestContext.Current.CancellationToken);

        Assert.True(data.IsProcessed);
    }

    [Fact]
    public void Many_that_start_at_once_leave_one_whole_file()
    {
        Parallel.For(0, 8, _ => Loads());

        Assert.Equal([Beside], Directory.GetFiles(_maps.Path));
        Assert.True(Loads());
    }

    private static NavigationData Ring(NavLinkFlags flags) => new(
        Of("###", "# #", "###", "", "  #"),
        Routes.Graph([new("a", At(2, 2, 44)), new("b", At(2, 4, 44))], new NavLinkData("a", "b", flags)));

    /// <summary>Whether the result came from a file. Either way it has to plan rightly.</summary>
    private bool Loads(NavLinkFlags flags = NavLinkFlags.Walk)
    {
        var data = Ring(flags);
        bool loaded = ProcessedMeshCache.Process(data, _maps.PathTo("Ring.navmesh"), _cache.Path, TestContext.Current.CancellationToken);
        Assert.Equal([At(1, 0), new(200, 100, 0), At(2, 2), At(2, 4)], data.CreatePlanner().Plan(At(1, 0), At(2, 4)).Points());
        return loaded;
    }
}
