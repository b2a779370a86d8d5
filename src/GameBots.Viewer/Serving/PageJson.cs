using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace GameBots.Viewer;

/// <summary>Writes a point as <c>[x,y,z]</c>, and a line as its two ends and its colour in one array of seven numbers.</summary>
internal static class PageJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(), new Numbers<Vector3>(WritePoint), new Numbers<DrawnLine>(WriteLine) },
    };

    public static IResult Answer(object value) => Results.Json(value, Options);

    private static void WritePoint(Utf8JsonWriter writer, Vector3 point)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            writer.WriteNumberValue(float.IsFinite(point[axis]) ? Math.Round(point[axis], 1) : 0);
        }
    }

    private static void WriteLine(Utf8JsonWriter writer, DrawnLine line)
    {
        WritePoint(writer, line.Segment.From);
        WritePoint(writer, line.Segment.To);
        writer.WriteNumberValue(line.Color.ToArgb() & 0xFFFFFF);
    }

    private sealed class Numbers<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("The page sends no JSON.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            write(writer, value);
            writer.WriteEndArray();
        }
    }
}
