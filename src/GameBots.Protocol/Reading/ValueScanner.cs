using System.Runtime.CompilerServices;
using System.Text;

namespace GameBots.Protocol;

/// <summary>
/// Reads the server's values, either from a run of attributes or from one value that has been cut out. A failure is remembered
/// rather than returned, which keeps the generated code to one assignment for each attribute.
/// </summary>
internal ref struct ValueScanner
{
    // Far outside any level, and small enough that a length or a distance stays finite.
    private const float MaxCoordinate = 1e9f;

    // A server prints computed bools in the language it was installed in.
    private static readonly string[] _trueWords = ["True", "Vrai", "Wahr", "Vero", "Verdadero", "1"];
    private static readonly string[] _falseWords = ["False", "Faux", "Falsch", "Falso", "0"];

    private readonly StringPool _strings;
    private readonly bool _isOneValue;
    private ReadOnlySpan<byte> _rest;
    private bool _failed;

    private ValueScanner(ReadOnlySpan<byte> text, StringPool strings, bool isOneValue)
    {
        _rest = text;
        _strings = strings;
        _isOneValue = isOneValue;
    }

    public readonly bool HasReadAll => _rest.IsEmpty && !_failed;

    public static ValueScanner OverAttributes(ReadOnlySpan<byte> text, StringPool strings) => new(text, strings, isOneValue: false);

    public static ValueScanner OverValue(ReadOnlySpan<byte> text, StringPool strings) => new(text, strings, isOneValue: true);

    /// <summary>Steps over these bytes if they come next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Open(ReadOnlySpan<byte> opening)
    {
        if (!_rest.StartsWith(opening))
        {
            return false;
        }

        _rest = _rest[opening.Length..];
        return true;
    }

    public string ReadString() => _strings.GetString(TakeText());

    public ObjectId ReadObjectId() => _strings.GetId(TakeText());

    public bool ReadBoolean()
    {
        if (!_isOneValue && Open("False}"u8))
        {
            return false;
        }

        return (!_isOneValue && Open("True}"u8)) || ReadUnusualBoolean();
    }

    public int ReadInt32() => Close(TakeInteger());

    public Team ReadTeam() => (Team)ReadInt32();

    public float ReadSingle() => Close((float)TakeNumber());

    public GameTime ReadGameTime() => new(Close(TakeNumber()));

    public Vector3 ReadVector3() => Vector3.ClampNative(
        new((float)Comma(TakeNumber()), (float)Comma(TakeNumber()), (float)Close(TakeNumber())), new(-MaxCoordinate), new(MaxCoordinate));

    public Rotation ReadRotation() => ReadTurnRate().Normalized();

    /// <summary>A rotator that is a speed, and so may exceed a full turn.</summary>
    public Rotation ReadTurnRate() => new(Comma(TakeInteger()), Comma(TakeInteger()), Close(TakeInteger()));

    private static bool IsAnyOf(ReadOnlySpan<byte> text, string[] words)
    {
        foreach (string word in words)
        {
            if (Ascii.EqualsIgnoreCase(text, word))
            {
                return true;
            }
        }

        return false;
    }

    private bool ReadUnusualBoolean()
    {
        var text = TakeText();
        bool value = IsAnyOf(text, _trueWords);
        _failed |= !value && !IsAnyOf(text, _falseWords);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> TakeText()
    {
        int length = _isOneValue ? _rest.Length : Math.Max(0, _rest.IndexOf((byte)'}'));
        var text = _rest[..length];
        _rest = _rest[length..];
        Close(length);
        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TakeNumber()
    {
        double value = DecimalText.ReadPrefix(_rest, out int length);
        _failed |= length == 0;
        _rest = _rest[length..];
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeInteger()
    {
        double value = TakeNumber();
        _failed |= value is < int.MinValue or > int.MaxValue;
        return double.ConvertToIntegerNative<int>(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Comma<T>(T value)
    {
        _failed |= !Open(","u8);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Close<T>(T value)
    {
        _failed |= !_isOneValue && !Open("}"u8);
        return value;
    }
}
