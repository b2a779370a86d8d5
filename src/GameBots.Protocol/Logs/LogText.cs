using System.IO.Compression;
using System.Text;

namespace GameBots.Protocol;

/// <summary>A window that slides over a log's text, after gzip and any Unicode encoding have been undone.</summary>
internal sealed class LogText : IDisposable
{
    /// <summary>Room for the longest line, fully escaped, with its marker and end.</summary>
    public const int WindowBytes = (LineSplitter.MaxLineBytes * LogEscapes.MaxGrowth) + 8;

    private readonly byte[] _buffer = new byte[WindowBytes];
    private Stream _text;
    private int _start;
    private int _end;
    private InvalidDataException? _damage;

    public LogText(Stream source) => _text = source;

    /// <summary>Whether the file declared a Unicode encoding, so that the window holds UTF-8 rather than the wire's bytes.</summary>
    public bool IsUnicode { get; private set; }

    public ReadOnlySpan<byte> Window => _buffer.AsSpan(_start.._end);

    /// <summary>Finds out how the file is stored, and fills the window for the first time.</summary>
    public void Start()
    {
        if (Peek() is [0x1F, 0x8B, ..])
        {
            _text = new GZipStream(_text, CompressionMode.Decompress);
        }

        Encoding? wide = Peek() switch
        {
            [0xFF, 0xFE, 0, 0] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
            _ => null,
        };
        _text = wide is null ? _text : Encoding.CreateTranscodingStream(_text, wide, Encoding.UTF8);

        Fill();
        bool hasMark = Window.StartsWith(Encoding.UTF8.Preamble);
        IsUnicode = hasMark || wide is not null;
        Advance(hasMark ? Encoding.UTF8.Preamble.Length : 0);
    }

    public void Advance(int count) => _start += count;

    /// <summary>Reads as much as fits. False if that is nothing.</summary>
    /// <exception cref="InvalidDataException">The gzip data is damaged, and all before the damage has been offered.</exception>
    public bool Fill()
    {
        Window.CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        int before = _end;
        try
        {
            // In small pieces, because a read that meets damage gives nothing.
            while (_damage is null && _end < _buffer.Length
                && _text.Read(_buffer, _end, Math.Min(4096, _buffer.Length - _end)) is > 0 and int read)
            {
                _end += read;
            }
        }
        catch (InvalidDataException damage)
        {
            _damage = damage;
        }

        return _end == before && _damage is not null ? throw _damage : _end > before;
    }

    public void Dispose() => _text.Dispose();

    private ReadOnlySpan<byte> Peek()
    {
        var peeked = new PeekedStream(_text, count: 4);
        _text = peeked;
        return peeked.Head;
    }
}
