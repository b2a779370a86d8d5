using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GameBots;

/// <summary>
/// A team message as text that survives the game's chat: its type's name, a space, and JSON with angle brackets for braces. The JSON is
/// ASCII and has its own angle brackets escaped, so the swap can be undone.
/// </summary>
internal static class TeamCodec
{
    /// <summary>Starts a line of team chat that is a message. The digit is the format's version.</summary>
    public const string ChatPrefix = Chat.TeamChannelPrefix;

    public const int MaxLength = WireText.MaxTextLength - 5;

    // Converters are shared by all bots, so the one that is reading lends them its world.
    [ThreadStatic]
    private static World? _reader;

    private static readonly JsonSerializerOptions Options = new()
    {
        // Named outright, because a file-based app turns the default off.
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        IncludeFields = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters =
        {
            new ByName<ObjectId>(id => id.Value, name => new ObjectId(name)),
            new ByName<Player>(player => player.Id.Value, name => _reader!.FindPlayer(new ObjectId(name))),
            new ByName<Item>(item => item.Id.Value, name => _reader!.FindItem(new ObjectId(name))),
            new ByName<NavPoint>(point => point.Id, name => _reader!.Graph.Find(name)),
            new ByParts<Vector3>(vector => [vector.X, vector.Y, vector.Z], parts => new(parts[0], parts[1], parts[2])),
            new ByParts<Rotation>(turn => [turn.Pitch, turn.Yaw, turn.Roll], parts => new((int)parts[0], (int)parts[1], (int)parts[2])),
        },
    };

    public static string Write(object message)
    {
        var type = message.GetType();
        string text = $"{type.Name} {JsonSerializer.Serialize(message, type, Options).Replace('{', '<').Replace('}', '>')}";
        string? problem = text.Length > MaxLength ? $"This {type.Name} takes {text.Length} characters, and a line of chat holds {MaxLength}. Send less."
            : !Ascii.IsValid(type.Name) ? $"The name {type.Name} is not ASCII, which is all that the game's chat carries."
            : null;
        return problem is null ? text : throw new ArgumentException(problem, nameof(message));
    }

    public static string TypeNameOf(string text) => text[..Math.Max(0, text.IndexOf(' ', StringComparison.Ordinal))];

    /// <summary>The message, or null if the text is not one of this type or names something that the reader must know and does not.</summary>
    public static object? Read(string text, Type type, World world)
    {
        _reader = world;
        try
        {
            // Only the first value is read: a server can be set to append to each line of chat.
            var json = new Utf8JsonReader(Encoding.UTF8.GetBytes(text[(type.Name.Length + 1)..].Replace('<', '{').Replace('>', '}')));
            return JsonSerializer.Deserialize(ref json, type, Options);
        }
        catch (JsonException)
        {
            return null;
        }
        finally
        {
            _reader = null;
        }
    }

    private sealed class ByName<T>(Func<T, string> nameOf, Func<string, T?> find) : JsonConverter<T>
    {
        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => find(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(nameOf(value));
    }

    private sealed class ByParts<T>(Func<T, float[]> split, Func<float[], T> join) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<float[]>(ref reader, options) is { Length: 3 } parts && float.IsFinite(new Vector3(parts).LengthSquared())
                ? join(parts)
                : throw new JsonException("Expected three finite numbers.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => JsonSerializer.Serialize(writer, split(value), options);
    }
}
