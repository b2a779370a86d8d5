using System.Text;

namespace GameBots.Protocol;

/// <summary>Converts a command's argument as the server's script does: it uses what it can from the front, and never fails.</summary>
internal readonly ref struct ArgumentValue(ReadOnlySpan<byte> text)
{
    private readonly ReadOnlySpan<byte> _text = text;

    public string ReadString() => Encoding.Latin1.GetString(_text);

    public ObjectId ReadObjectId() => new(ReadString());

    public bool ReadBoolean() => (_text.Length >= 4 && Ascii.EqualsIgnoreCase(_text[..4], "true"u8)) || ReadInt32() != 0;

    public int ReadInt32() => (int)Number(_text.IndexOfAny(".eE"u8) is >= 0 and int end ? _text[..end] : _text);

    public Team ReadTeam() => (Team)ReadInt32();

    public float ReadSingle() => (float)Number(_text);

    public Vector3 ReadVector3()
    {
        var (x, y, z) = ReadThree();
        return new((float)x, (float)y, (float)z);
    }

    public Rotation ReadRotation()
    {
        var (pitch, yaw, roll) = ReadThree();
        return new((int)pitch, (int)yaw, (int)roll);
    }

    private static double Number(ReadOnlySpan<byte> text) => DecimalText.ReadPrefix(text.TrimStart(" \t"u8), out _);

    private (double, double, double) ReadThree()
    {
        // A part that no separator ends is 0, and the last is all that is left: "1,2" is 1, 0, 2.
        byte separator = _text.Contains((byte)' ') ? (byte)' ' : (byte)',';
        int firstEnd = _text.IndexOf(separator);
        var rest = _text[(firstEnd + 1)..];
        int secondEnd = rest.IndexOf(separator);
        return (Number(_text[..Math.Max(0, firstEnd)]), Number(rest[..Math.Max(0, secondEnd)]), Number(rest[(secondEnd + 1)..]));
    }
}
