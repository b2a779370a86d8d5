using System.Globalization;

namespace GameBots.Maps;

/// <summary>An OBJ's .scale and .centre, which turn its small, y-up vertices into game positions.</summary>
internal readonly record struct ObjFrame(double Scale, double X, double Y, double Z)
{
    public static ObjFrame Identity { get; } = new(1, 0, 0, 0);

    /// <summary>Reads the two files. One without the other would misplace the whole level, so it is an error.</summary>
    public static ObjFrame Read(string objPath, string? scalePath, string? centrePath) => (scalePath, centrePath) switch
    {
        (null, null) => Identity,
        (null, _) => throw BadFile.Whole(objPath, "it has a .centre file beside it but no .scale. Supply both or neither."),
        (_, null) => throw BadFile.Whole(objPath, "it has a .scale file beside it but no .centre. Supply both or neither."),
        _ => Parse(TextFile.Read(scalePath, MapLimits.ScaleBytes), scalePath, TextFile.Read(centrePath, MapLimits.ScaleBytes), centrePath),
    };

    public static ObjFrame Parse(string scaleText, string scalePath, string centreText, string centrePath)
    {
        double scale = Numbers(scaleText, scalePath) is [> 0 and var one] ? one : throw BadFile.At(scalePath, 1, "it must hold one positive number.");
        return Numbers(centreText, centrePath) is [var x, var y, var z]
            ? new ObjFrame(scale, x, y, z)
            : throw BadFile.At(centrePath, 1, "it must hold three numbers, with spaces between them.");
    }

    /// <summary>The frame that puts the level in a box 200 wide about the origin, as Pogamut's exporter does.</summary>
    public static ObjFrame Around(Vector3[] vertices)
    {
        Vector3 min = vertices.Aggregate(Vector3.Min), max = vertices.Aggregate(Vector3.Max);
        Vector3 middle = Vector3.Round((min + max) / 2), size = max - min;
        return new ObjFrame(Math.Max(0.01, Math.Ceiling(Math.Max(size.X, Math.Max(size.Y, size.Z)) / 2) / 100), middle.X, middle.Y, middle.Z);
    }

    public string ScaleText => string.Create(CultureInfo.InvariantCulture, $"{Scale:0.0#########}");

    public string CentreText => string.Create(CultureInfo.InvariantCulture, $"{X:0.0###} {Y:0.0###} {Z:0.0###}");

    public Vector3 ToGame(double a, double b, double c) => new((float)((a * Scale) + X), (float)((c * Scale) + Y), (float)((b * Scale) + Z));

    public (double A, double B, double C) FromGame(Vector3 point) => ((point.X - X) / Scale, (point.Z - Z) / Scale, (point.Y - Y) / Scale);

    private static List<double> Numbers(string text, string path)
    {
        var numbers = new List<double>();
        var words = new WordReader(text, path);
        while (words.HasWord || words.NextLine())
        {
            numbers.Add(words.Number());
        }

        return numbers;
    }
}
