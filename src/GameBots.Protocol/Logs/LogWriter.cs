using System.Buffers;
using System.IO.Compression;
using System.Text;

namespace GameBots.Protocol;

/// <summary>Records both directions of a connection. Not thread-safe. A full disk is an IOException from any method.</summary>
internal sealed class LogWriter : IDisposable
{
    public const int Version = 1;

    private const int BufferBytes = 16 * 1024;

    private readonly Stream _stream;
    private readonly ArrayBufferWriter<byte> _pending = new();
    private bool _isDisposed;

    /// <summary>Starts a log in a stream, which it then owns.</summary>
    public LogWriter(Stream stream)
    {
        _stream = stream;
        Note("gamebots-log", $"{Version}");
    }

    /// <summary>Starts a log file, gzipped if its name ends in .gz. It is written in place, so that a crash leaves what led to it.</summary>
    public static LogWriter Create(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        return new(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(file, CompressionLevel.Optimal) : file);
    }

    /// <summary>Records one line from the server, given without its end.</summary>
    public void Received(ReadOnlySpan<byte> line) => Append("< "u8, line);

    /// <summary>Records one command, or several with CR LF after each. Passwords are left out.</summary>
    public void Sent(ReadOnlySpan<byte> lines)
    {
        while (!lines.IsEmpty)
        {
            int length = lines.IndexOf("\r\n"u8) is >= 0 and int end ? end : lines.Length;
            Append("> "u8, PasswordMask.Apply(lines[..length]));
            lines = lines[Math.Min(lines.Length, length + 2)..];
        }
    }

    /// <summary>Records something that is not on the wire. The kind is one word; the text may hold anything, up to 64 KiB.</summary>
    public void Note(string kind, string text = "")
    {
        string note = text.Length == 0 ? kind : $"{kind} {text}";
        int length = Encoding.UTF8.GetByteCount(note);
        Span<byte> bytes = length <= 256 ? stackalloc byte[length] : new byte[length];
        Encoding.UTF8.GetBytes(note, bytes);
        Append("# "u8, bytes);
    }

    /// <summary>Hands all that is recorded to the system, where it outlives a crash of this process.</summary>
    public void Flush()
    {
        WritePending();
        _stream.Flush();
    }

    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            using (_stream)
            {
                WritePending();
            }
        }
    }

    private void Append(ReadOnlySpan<byte> marker, ReadOnlySpan<byte> line)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(line.Length, LineSplitter.MaxLineBytes);
        _pending.Write(marker);
        LogEscapes.Escape(line, _pending);
        _pending.Write("\n"u8);
        if (_pending.WrittenCount >= BufferBytes)
        {
            WritePending();
        }
    }

    private void WritePending()
    {
        // Emptied first: after a failed write, a second try would repeat the part that did fit.
        var bytes = _pending.WrittenSpan;
        _pending.ResetWrittenCount();
        if (!bytes.IsEmpty)
        {
            _stream.Write(bytes);
        }
    }
}
