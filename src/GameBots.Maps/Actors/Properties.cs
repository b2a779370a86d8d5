using System.Globalization;

namespace GameBots.Maps;

/// <summary>
/// The values that a level stores for an object or a struct, which are those that differ from its class's defaults.
/// A value is text, a number, bytes, or more properties. Elements of an array after the first are keyed <c>Name(1)</c> and so on.
/// </summary>
/// <param name="where">The file, for errors.</param>
internal sealed class Properties(string where)
{
    private readonly Dictionary<string, (object Value, int Line)> _values = new(StringComparer.OrdinalIgnoreCase);

    public int Count => _values.Count;

    public static string KeyOf(string name, int index) => index == 0 ? name : string.Create(CultureInfo.InvariantCulture, $"{name}({index})");

    public void Set(string key, object value, int line = 0) => _values[key] = (value, line);

    public bool Has(string key) => _values.ContainsKey(key);

    /// <summary>A string, a name or an object's path. Null also for None.</summary>
    public string? Text(string key) => Find(key) is string { Length: > 0 } text && !GameClasses.Is(text, "None") ? text : null;

    public Properties? Struct(string key) => Find(key) switch
    {
        null => null,
        Properties members => members,
        _ => throw Error(key, $"{key} must be a list in brackets, such as (X=1,Y=2,Z=3), with points for decimals."),
    };

    public byte[]? Bytes(string key) => Find(key) as byte[];

    public bool? Flag(string key) => Find(key) is null ? null : Find(key) is 1.0 or "1" || GameClasses.Is(Text(key), "True");

    public float? Number(string key) => (float?)Precise(key);

    public int? Integer(string key) => (int?)Precise(key);

    /// <summary>A vector, in which a component that is left out has the default.</summary>
    public Vector3? Vector(string key, float absent = 0)
    {
        if (Struct(key) is not { } members)
        {
            return null;
        }

        var vector = new Vector3(members.Number("X") ?? absent, members.Number("Y") ?? absent, members.Number("Z") ?? absent);
        return MapLimits.Holds(vector) ? vector : throw Error(key, MapLimits.OutsideWorld);
    }

    public Rotator Rotation(string key) =>
        Struct(key) is { } members ? new Rotator(members.Integer("Pitch") ?? 0, members.Integer("Yaw") ?? 0, members.Integer("Roll") ?? 0) : default;

    /// <summary>The texts of an array, which may have gaps up to a length.</summary>
    public IEnumerable<string> Texts(string name, int fixedLength = 0)
    {
        for (int i = 0; i < fixedLength || Has(KeyOf(name, i)); i++)
        {
            if (Text(KeyOf(name, i)) is { } text)
            {
                yield return text;
            }
        }
    }

    private object? Find(string key) => _values.GetValueOrDefault(key).Value;

    private double? Precise(string key) => Find(key) switch
    {
        null => null,
        double number when Math.Abs(number) <= int.MaxValue => number,
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) <= int.MaxValue => number,
        var other => throw Error(key, $"{key}: {BadFile.NotANumber(other is Properties ? "(...)" : Convert.ToString(other, CultureInfo.InvariantCulture))}"),
    };

    private InvalidDataException Error(string key, string cause) =>
        _values[key].Line is > 0 and int line ? BadFile.At(where, line, cause) : BadFile.Whole(where, cause);
}
