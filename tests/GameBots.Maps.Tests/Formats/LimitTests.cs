using GameBots.Navigation;

namespace GameBots.Maps.Tests;

/// <summary>Small files that ask for much work or memory.</summary>
public class LimitTests
{
    [Fact]
    public void The_largest_polygon_that_a_navmesh_file_may_have_fits_a_mesh()
    {
        static NavMeshFile Read(int corners) => NavMeshFile.Parse("v 0 0 0\np" + Times(corners, " 0"), "m");
        var largest = Read(255);

        Assert.Equal(255, new NavMesh(largest.Vertices, largest.Polygons).GetPolygon(0).Length);
        AssertRefused("m:2: a polygon needs from 3 to 255 corners", () => Read(256));
    }

    [Fact]
    public void A_polygon_in_xml_has_the_same_limit_as_in_other_geometry() =>
        AssertRefused("m:1: the limit is 256 corners", () => UShockFile.Parse($"<precache><bn>{Times(257, "<v x='1' y='2' z='3'/>")}</bn></precache>", "m"));

    [Fact]
    public void Movers_that_share_their_triggers_count_each_of_them() => AssertRefused(
        "100000 triggers over all movers",
        () => T3dText.Read(T3dText.Room, Times(320, T3dText.Actor("Mover", "Lift", "Tag=Up") + T3dText.Actor("Trigger", "Button", "Event=Up"))));

    [Fact]
    public void Movers_that_share_a_mesh_count_each_copy_even_if_it_is_scaled_to_nothing()
    {
        var package = new PackageComposer();
        Vector3[] disc = [.. Enumerable.Range(0, 250).Select(i => new Rotator(0, i * 260, 0).Forward * 1000)];
        int mesh = package.StaticMesh("Plate", 5, hull: package.Model("Hull", [.. Enumerable.Repeat(disc, 20)]));
        byte[] values = [.. package.Reference("StaticMesh", mesh), .. package.Tag("DrawScale", 0)];
        byte[] level = package.ToLevel([.. Enumerable.Range(0, 210).Select(_ => package.Export("Mover", "Lift", values))]);

        AssertRefused("the limit is 1000000 triangles", () => Ut2File.Read(new MemoryStream(level), "m", "Test", GameFolder.None));
    }

    [Fact]
    public void Renaming_actors_of_one_name_does_not_try_the_taken_names_again_for_each()
    {
        const int Count = 1000;
        Actor Named(string name) => new(name, "Light", new Properties("m"));
        Actor[] actors = [.. Enumerable.Range(2 * Count, Count).Select(number => Named($"A_{number}")), .. Enumerable.Repeat(Named("A"), 2 * Count)];

        long before = GC.GetAllocatedBytesForCurrentThread();
        var level = new ActorLevel("Test", "m", actors);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1000 * actors.Length);
        Assert.Equal(actors.Length, level.Actors.DistinctBy(actor => actor.Name).Count());
    }

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static void AssertRefused(string cause, Action read) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(read).Message, StringComparison.Ordinal);
}
