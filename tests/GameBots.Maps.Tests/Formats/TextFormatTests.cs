using System.Text;

namespace GameBots.Maps.Tests;

public class TextFormatTests
{
    private const string Mesh = "v 0 0 0\nv 0 100 0\nv 1.62903e-005 -930.3 -376\nv 100 0 0\np 0 1 3\np 0 3 2\n";
    private const string Obj = "# a floor\no Floor\nv 0 1 0\nv 0 1 2\nv 2 1 2\nv 2 1 0\nvn 0 1 0\nf 1/1/1 2//1 -2 -1\n";
    private const string Graph = """{"points": [{"id": "M.PlayerStart0", "location": [1, 2, 3]}, {"id": "M.B", "location": [4, 5, 6]}], "links": [{"from": "m.b", "to": "M.PlayerStart0"}]}""";
    private const string Xml = """
        <?xml version="1.0" encoding="utf-8"?>
        <precache>
          <bspNodes size="1"><bn n="0" vc="4"><v x="-900" y="-900" z="0" /><v x="900" y="-900" z="0" /><v x="900" y="900" z="0" /><v x="-900" y="900" z="0" /></bn></bspNodes>
          <staticmeshes><staticmesh>
            <v x="0" y="0" z="10" /><v x="100" y="0" z="10" /><v x="0" y="50" z="10" /><t i1="0" i2="2" i3="1" />
            <location x="300" y="0" z="5" /><rotation pitch="0" yaw="16384" roll="0" /><scale x="2" y="1" z="3" />
          </staticmesh><staticmesh /></staticmeshes>
          <terrain>
            <location x="-300" y="0" z="100" /><rotation pitch="0" yaw="9999" roll="0" /><scale x="50" y="50" z="2" /><material usize="2" vsize="2" />
            <v x="0" y="0" z="33024" /><v x="2" y="0" z="33024" /><v x="0" y="2" z="33024" /><t i1="0" i2="1" i3="2" />
          </terrain>
        </precache>
        """;

    public static TheoryData<string> Extensions => ["navmesh", "obj", "xml", "graph.json", "t3d", "level.json"];

    [Fact]
    public void An_obj_is_scaled_centred_and_turned_z_up_with_its_floors_facing_up()
    {
        var level = ObjFile.Parse(Obj, "m.obj", ObjFrame.Parse("50", "m.scale", "10 20 -30", "m.centre"));

        Assert.Equal([new(10, 20, 20), new(10, 120, 20), new(110, 120, 20), new(110, 20, 20)], level.Vertices);
        AssertFacesUp(level, 2);
    }

    [Fact]
    public void Xml_places_polygons_meshes_and_terrain()
    {
        var level = UShockFile.Parse(Xml, "m.xml");

        Assert.Equal([0, 35, 0, 102], [level.FloorAt(0, 500), level.FloorAt(295, 150), level.FloorAt(350, 10), level.FloorAt(-390, -90)]);
        AssertFacesUp(level, 4);
    }

    [Fact]
    public void A_navmesh_is_written_clockwise_and_without_exponents()
    {
        using var text = new StringWriter { NewLine = "\n" };

        NavMeshFile.Parse("v 1.62903e-005 0 0.5\nv 100 0 0\nv 0 100 0\np 0 1 2", "m").Write(text);

        Assert.Equal("v 0 0 0.5\nv 100 0 0\nv 0 100 0\np 2 1 0\n", text.ToString());
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_file_reads_the_same_however_an_editor_saved_it(string extension)
    {
        using var folder = new TempFolder();
        string ReadBack(string text, Encoding encoding)
        {
            File.WriteAllText(folder.PathTo("m"), text, encoding);
            return Describe(extension, TextFile.Read(folder.PathTo("m"), BoundedFile.Megabyte));
        }

        Encoding[] encodings = [new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false), Encoding.Latin1];
        string sample = Sample(extension), expected = Describe(extension, sample);
        Assert.All(encodings, encoding => Assert.All(
            new[] { sample.ReplaceLineEndings("\r\n"), sample.ReplaceLineEndings("\r"), $"\n{sample.ReplaceLineEndings(" \t\n\n")}", sample.TrimEnd() },
            text => Assert.Equal(expected, ReadBack(text, encoding))));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_damaged_file_gives_only_clear_errors(string extension) =>
        Damage.AssertOnlyClearErrors(Encoding.UTF8.GetBytes(Sample(extension)), $"m.{extension}", bytes => Describe(extension, TextFile.Decode(bytes)));

    [Theory]
    [InlineData("navmesh", "v 0 0 0\nv 1,5 0 0", ":2: '1,5' is not a number. Write decimals with a point")]
    [InlineData("navmesh", "v 0 0 0\n\np 0 1 7", ":3: a polygon uses vertex 7")]
    [InlineData("navmesh", "v 0 0 NaN", ":1: 'NaN' is not a number")]
    [InlineData("navmesh", "v 0 0 0\np 0 0", ":2: a polygon needs from 3")]
    [InlineData("navmesh", "", ": the file has no polygons")]
    [InlineData("obj", "v 0 0 0\nf 1 2 3", ":2: a face uses vertex 2")]
    [InlineData("obj", "v 0 0 1e9", ":1: a point lies outside the world")]
    [InlineData("obj", "<html>", ":1: a line starts with '<html>'")]
    [InlineData("xml", "<html/>", ":1: the root element is 'html'")]
    [InlineData("xml", "<precache>\n<bn>", ":2: this is not valid XML")]
    [InlineData("xml", "<precache>\n<bn><v x='1' y='2'/></bn></precache>", ":2: 'v' has no 'z'")]
    [InlineData("xml", "<precache>\n<staticmesh><t i1='0' i2='1' i3='2'/></staticmesh></precache>", ":2: a triangle uses vertex 0")]
    [InlineData("xml", "<!DOCTYPE precache [<!ENTITY a '1'>]><precache><bn><v x='&a;'/></bn></precache>", ":1: this is not valid XML")]
    [InlineData("graph.json", "{\"version\": 2, \"points\": []}", ":1: the file has version 2")]
    [InlineData("graph.json", "{\"points\": [],\n\"links\": [{\"from\": \"A\", \"to\": \"B\"}]}", ":2: a link names 'A'")]
    [InlineData("graph.json", "{\"points\": [\n{\"id\": \"A\", \"location\": [1, 2]}]}", ":2: 'location' must be [x, y, z]")]
    [InlineData("graph.json", "[[[[[[[[[[[[[[[[[[[[", ":1: this is not valid JSON")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string extension, string text, string error) =>
        Assert.StartsWith($"m.{extension}{error}", Assert.Throws<InvalidDataException>(() => Describe(extension, text)).Message, StringComparison.Ordinal);

    private static void AssertFacesUp(Triangles level, int count) => Assert.Equal(
        Enumerable.Repeat(true, count),
        level.Indices.Chunk(3).Select(t => Vector3.Cross(level.Vertices[t[1]] - level.Vertices[t[0]], level.Vertices[t[2]] - level.Vertices[t[0]]).Z > 0));

    private static string Sample(string extension) => extension switch
    {
        "navmesh" => Mesh,
        "obj" => Obj,
        "xml" => Xml,
        "graph.json" => Graph,
        "t3d" => T3dText.Level(T3dText.Room),
        _ => File.ReadAllText(Checkout.PathTo("tests/GameBots.Maps.Tests/Fixtures/Version1.level.json")),
    };

    private static string Describe(string extension, string text)
    {
        static string Corners(Triangles level) => string.Join(' ', level.Indices.Select(index => level.Vertices[index]));
        string path = $"m.{extension}";
        return extension switch
        {
            "navmesh" => NavMeshFile.Parse(text, path) is var mesh ? Corners(new(mesh.Vertices, [.. mesh.Polygons.SelectMany(polygon => polygon)])) : "",
            "obj" => Corners(ObjFile.Parse(text, path, ObjFrame.Identity)),
            "xml" => Corners(UShockFile.Parse(text, path)),
            "graph.json" => GraphFile.Format("M", GraphFile.Parse(text, path)),
            "t3d" => Corners(T3dFile.Parse(text, path, "M", GameFolder.None, TestContext.Current.CancellationToken).Geometry),
            _ => LevelFile.Format(LevelFile.Parse(text, path)),
        };
    }
}
