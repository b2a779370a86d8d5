using System.Text;
using System.Text.Json;

namespace GameBots.Maps;

/// <summary>A JSON value that remembers its line, so that a wrong value can be pointed at. Keys match in any letter case.</summary>
internal sealed class JsonItem
{
    private const int MaxDepth = 16;
    private const int MaxValues = 4_000_000;
    private const int MaxKeys = 256;

    private readonly string _path;
    private readonly int _line;
    private readonly JsonTokenType _type;
    private string? _key;
    private double _number;
    private object? _content;

    private JsonItem(string path, int line, JsonTokenType type) => (_path, _line, _type) = (path, line, type);

    public IReadOnlyList<JsonItem> Items => _type == JsonTokenType.StartArray ? (List<JsonItem>)_content! : throw Expected("a list");

    public string Text => _content as string ?? throw Expected("text in quotes");

    public string Id => Text.Trim() is { Length: > 0 and <= MapLimits.NameLength } id && !id.Any(char.IsControl)
        ? id
        : throw Expected($"a name of 1 to {MapLimits.NameLength} printable characters");

    public bool Flag => _type is JsonTokenType.True or JsonTokenType.False ? _type == JsonTokenType.True : throw Expected("true or false");

    public float Number => _type == JsonTokenType.Number && Math.Abs(_number) <= int.MaxValue ? (float)_number : throw Expected("a number");

    public float Amount => Number >= 0 ? Number : throw Expected("zero or more");

    public int Integer => _type == JsonTokenType.Number && (int)_number == _number ? (int)_number : throw Expected("a whole number");

    public Vector3 Vector
    {
        get
        {
            var vector = Items is [var x, var y, var z] ? new Vector3(x.Number, y.Number, z.Number) : throw Expected("[x, y, z]");
            return MapLimits.Holds(vector) ? vector : throw Error(MapLimits.OutsideWorld);
        }
    }

    /// <summary>The member of that name, or null if it is absent or null.</summary>
    public JsonItem? this[string key]
    {
        get
        {
            var members = _type == JsonTokenType.StartObject ? (List<JsonItem>)_content! : throw Expected("an object in braces");
            return Find(members, key) is { _type: not JsonTokenType.Null } member ? member : null;
        }
    }

    public static JsonItem Parse(string text, string path)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw BadFile.Whole(path, "the file is empty.");
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth };
        try
        {
            return ReadTree(new Utf8JsonReader(bytes, options), bytes, path);
        }
        catch (JsonException exception)
        {
            string cause = exception.Message.Split(" LineNumber:")[0];
            throw BadFile.At(path, exception.LineNumber + 1 ?? 1, $"this is not valid JSON. {BadFile.Printable(cause[..Math.Min(cause.Length, 200)])}");
        }
        catch (InvalidOperationException)
        {
            throw BadFile.Whole(path, "a text in it has an escape that is no character.");
        }
    }

    public JsonItem Required(string key) => this[key] ?? throw Error($"\"{key}\" is missing.");

    public T[] List<T>(string key, Func<JsonItem, T> read) => [.. (this[key]?.Items ?? []).Select(read)];

    public T Choice<T>()
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(Text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(Text, ignoreCase: true)
            : throw Expected($"one of {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>Refuses a file from a later release. A file that states no version has version 1.</summary>
    public void CheckVersion(int newest)
    {
        if (this["version"] is { } version && (version.Integer < 1 || version.Integer > newest))
        {
            throw version.Error($"the file has version {version.Integer}, and this release reads up to version {newest}. Update GameBots.");
        }
    }

    public InvalidDataException Error(string cause) => BadFile.At(_path, _line, cause);

    private InvalidDataException Expected(string what) => Error($"{(_key is null ? "a value" : BadFile.Quote(_key))} must be {what}.");

    private static JsonItem? Find(List<JsonItem> members, string key)
    {
        foreach (var member in members)
        {
            if (key.Equals(member._key, StringComparison.OrdinalIgnoreCase))
            {
                return member;
            }
        }

        return null;
    }

    private static JsonItem ReadTree(Utf8JsonReader reader, byte[] bytes, string path)
    {
        var open = new Stack<List<JsonItem>>([[]]);
        int line = 1, counted = 0, values = 0;
        string? key = null;
        while (reader.Read())
        {
            line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
            counted = (int)reader.TokenStartIndex;
            if (reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject)
            {
                open.Pop();
                continue;
            }

            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = reader.GetString()!.Trim();
                if (Find(open.Peek(), key) is not null)
                {
                    throw BadFile.At(path, line, $"{BadFile.Quote(key)} is given twice. Keep one.");
                }

                continue;
            }

            if (++values > MaxValues || (key is not null && open.Peek().Count >= MaxKeys))
            {
                throw BadFile.At(path, line, $"the limit is {MaxValues} values in a file and {MaxKeys} keys in an object.");
            }

            var item = new JsonItem(path, line, reader.TokenType) { _key = key };
            key = null;
            open.Peek().Add(item);
            switch (reader.TokenType)
            {
                case JsonTokenType.StartArray or JsonTokenType.StartObject:
                    open.Push([]);
                    item._content = open.Peek();
                    break;
                case JsonTokenType.String:
                    item._content = reader.GetString();
                    break;
                case JsonTokenType.Number:
                    item._number = reader.TryGetDouble(out double number) ? number : double.NaN;
                    break;
            }
        }

        return open.Pop() is [var root] ? root : throw BadFile.Whole(path, "the file holds only comments.");
    }
}
