using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using GameBots.Protocol;

namespace GameBots.Cli;

internal sealed class DecodeCommand : ToolCommand
{
    private readonly Argument<string> _log;
    private readonly Option<string?> _only;

    public DecodeCommand()
        : base("decode", "Prints a log as JSON Lines: each line's name, and its attributes as raw strings.")
    {
        _log = Declare(Flags.Log());
        _only = Declare(Flags.Choice("--only", "Print one direction: the server's lines or the bot's.", "received", "sent"));
        DeclareJson();
    }

    public override Task RunAsync(Invocation run)
    {
        using var reader = LogReader.Open(run.Get(_log));
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        while (reader.TryRead(out var entry))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            string direction = entry.Kind == LogEntryKind.Sent ? "sent" : "received";
            if (entry.Kind != LogEntryKind.Note && direction == (run.Get(_only) ?? direction))
            {
                Write(json, RawLine.Split(entry.Bytes), reader.IsBare ? null : direction);
                run.Output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
                run.Output.Write('\n');
                buffer.ResetWrittenCount();
            }
        }

        if (reader.WasCutOff)
        {
            run.Note($"warning: {run.Get(_log)} ends in the middle of a line, which is left out.");
        }

        return Task.CompletedTask;
    }

    private static void Write(Utf8JsonWriter json, RawLine line, string? direction)
    {
        json.Reset();
        json.WriteStartObject();
        json.WriteString("name", line.Name);
        json.WriteStartObject("attributes");
        foreach (var (name, value) in line.Attributes)
        {
            json.WriteString(name, value);
        }

        json.WriteEndObject();
        if (direction is not null)
        {
            json.WriteString("direction", direction);
        }

        json.WriteEndObject();
        json.Flush();
    }
}
