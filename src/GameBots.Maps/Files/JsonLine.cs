using System.Globalization;
using System.Text.Encodings.Web;

namespace GameBots.Maps;

/// <summary>Composes a JSON object with each element of its lists on a line, which diffs well. Null and false are left out.</summary>
internal sealed class JsonLine
{
    private readonly List<string> _members = [];

    public JsonLine Add(string key, string? value) => Raw(key, value is null ? null : Quote(value));

    public JsonLine Add(string key, int? value) => Raw(key, value?.ToString(CultureInfo.InvariantCulture));

    public JsonLine Add(string key, float? value) => Raw(key, value is { } number ? PlainNumber.Of(number) : null);

    public JsonLine Add(string key, bool value) => Raw(key, value ? "true" : null);

    public JsonLine Add(string key, Vector3? value) => Raw(key, value is { } vector ? Format(vector) : null);

    public JsonLine Add(string key, JsonLine? value) => Raw(key, value?.ToString());

    public JsonLine Add(string key, IEnumerable<Vector3> values) => List(key, values.Select(Format));

    public JsonLine Add(string key, IEnumerable<int> values) => List(key, values.Select(value => value.ToString(CultureInfo.InvariantCulture)));

    public JsonLine Add(string key, IEnumerable<string> values) => Lines(key, values.Select(Quote));

    public JsonLine Add(string key, IEnumerable<JsonLine> values) => Lines(key, values.Select(value => value.ToString()));

    public JsonLine Raw(string key, string? json)
    {
        if (json is not null)
        {
            _members.Add($"\"{key}\":{json}");
        }

        return this;
    }

    public override string ToString() => $"{{{string.Join(',', _members)}}}";

    public string ToDocument() => $"{{{string.Join(",\n", _members)}}}\n";

    private JsonLine List(string key, IEnumerable<string> values) => Raw(key, string.Join(',', values) is { Length: > 0 } all ? $"[{all}]" : null);

    private JsonLine Lines(string key, IEnumerable<string> values) =>
        Raw(key, string.Join(",\n", values) is { Length: > 0 } all ? $"[\n{all}\n]" : "[]");

    private static string Quote(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";

    private static string Format(Vector3 vector) => $"[{PlainNumber.Of(vector.X)},{PlainNumber.Of(vector.Y)},{PlainNumber.Of(vector.Z)}]";
}
