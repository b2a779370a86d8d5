using System.Text;
using GameBots.Protocol;

namespace GameBots.Arena;

/// <summary>
/// A connection's latest command, cut up as the real server does it and without allocating. An empty value is an absent one.
/// The server keeps its table of arguments between commands, and both clears and searches it only up to the first nameless
/// entry. So what follows such an entry is hidden now and can turn up in a later command.
/// </summary>
internal sealed class ReceivedCommand
{
    private const int MaxArguments = 32;

    // Far outside any level, and small enough that squares and sums of squares stay finite.
    private const float MaxMagnitude = 1e9f;

    private readonly Argument[] _arguments = new Argument[MaxArguments];
    private readonly char[] _name = new char[16];
    private char[] _chars = new char[128];
    private int _nameLength;

    /// <summary>In upper case. Empty if it is longer than any that the server knows.</summary>
    public ReadOnlySpan<char> Name => _name.AsSpan(0, _nameLength);

    /// <summary>The number of arguments before the first nameless one.</summary>
    public int Count { get; private set; }

    /// <summary>The value of the first argument of a name, in any letter case.</summary>
    public ReadOnlySpan<byte> this[ReadOnlySpan<byte> name]
    {
        get
        {
            for (int i = 0; i < Count; i++)
            {
                if (_arguments[i].NameLength == name.Length && Ascii.EqualsIgnoreCase(NameAt(i), name))
                {
                    return ValueAt(i);
                }
            }

            return [];
        }
    }

    public void Read(ReadOnlySpan<byte> line)
    {
        var name = line.IndexOf((byte)' ') is >= 0 and int end ? line[..end] : line;
        if (Ascii.ToUpper(name, _name, out _nameLength) != System.Buffers.OperationStatus.Done)
        {
            _nameLength = 0;
        }

        foreach (ref var argument in _arguments.AsSpan(0, Count))
        {
            argument.NameLength = 0;
        }

        for (int slot = 0; slot < MaxArguments && line.IndexOf((byte)'{') is >= 0 and int opening; slot++)
        {
            line = line[(opening + 1)..];
            _arguments[slot].Store(line[..Math.Max(0, line.IndexOf((byte)'}'))]);
        }

        Count = 0;
        while (Count < MaxArguments && _arguments[Count].NameLength > 0)
        {
            Count++;
        }
    }

    public ReadOnlySpan<byte> NameAt(int index) => _arguments[index].Bytes.AsSpan(0, _arguments[index].NameLength);

    public ReadOnlySpan<byte> ValueAt(int index) => _arguments[index].Bytes.AsSpan((_arguments[index].NameLength + 1).._arguments[index].Length);

    public bool Has(ReadOnlySpan<byte> name) => !this[name].IsEmpty;

    public string Text(ReadOnlySpan<byte> name) => Encoding.Latin1.GetString(this[name]);

    /// <summary>The value as text, valid until the next call.</summary>
    public ReadOnlySpan<char> Chars(ReadOnlySpan<byte> name)
    {
        var value = this[name];
        if (value.Length > _chars.Length)
        {
            _chars = new char[2 * value.Length];
        }

        return _chars.AsSpan(0, Encoding.Latin1.GetChars(value, _chars));
    }

    public bool Bool(ReadOnlySpan<byte> name) => new ArgumentValue(this[name]).ReadBoolean();

    public bool? OptionalBool(ReadOnlySpan<byte> name) => Has(name) ? Bool(name) : null;

    public int Int(ReadOnlySpan<byte> name) => new ArgumentValue(this[name]).ReadInt32();

    public float Float(ReadOnlySpan<byte> name) => Math.Clamp(new ArgumentValue(this[name]).ReadSingle(), -MaxMagnitude, MaxMagnitude);

    public Rotation Rotation(ReadOnlySpan<byte> name) => new ArgumentValue(this[name]).ReadRotation();

    public Vector3? Vector(ReadOnlySpan<byte> name) => this[name] is { IsEmpty: false } value ? ToVector(value) : null;

    public static Vector3 ToVector(ReadOnlySpan<byte> text) =>
        Vector3.Clamp(new ArgumentValue(text).ReadVector3(), new Vector3(-MaxMagnitude), new Vector3(MaxMagnitude));

    private struct Argument
    {
        public byte[]? Bytes;
        public int NameLength;
        public int Length;

        public void Store(ReadOnlySpan<byte> body)
        {
            if (Bytes is null || Bytes.Length < body.Length)
            {
                Bytes = new byte[Math.Max(96, body.Length)];
            }

            body.CopyTo(Bytes);
            (NameLength, Length) = (Math.Max(0, body.IndexOf((byte)' ')), body.Length);
        }
    }
}
