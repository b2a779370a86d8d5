using System.Buffers;
using System.Text;

namespace GameBots.Fuzz;

/// <summary>
/// Changes an input a little. In text most changes are to whole numbers, words and lines: a flipped bit is refused at once, and says
/// nothing of the code behind the parser.
/// </summary>
internal sealed class Mutator(Random random, bool isBinary)
{
    /// <summary>Above the longest line of the protocol, so that the limit can be passed.</summary>
    public const int MaxBytes = 80 * 1024;

    private static readonly SearchValues<byte> NumberBytes = SearchValues.Create("0123456789.-"u8);
    private static readonly SearchValues<byte> WordBytes = SearchValues.Create("0123456789._ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"u8);
    private static readonly SearchValues<byte> LineEnd = SearchValues.Create("\n"u8);

    private static readonly string[] Numbers =
    [
        "0", "-0", "1", "-1", "2", "3", "0.001", "1e-20", "1e-45", "255", "256", "32768", "65536", "1048576", "-1048576", "16777217", "2147483647", "-2147483648",
        "4294967296", "99999999999999999999", "-99999999999999999999", "1e30", "3e38", "-3e38", "1e39", "1e308", "1e999", "NaN", "Infinity", "-Infinity", "",
        $"3{new string('0', 38)}", $"-3{new string('0', 38)}", $"1{new string('0', 310)}", $"0.{new string('0', 40)}1",
    ];

    private static readonly string[] Marks =
        ["", "None", "True", "False", "null", "{", "}", "[", "]", "(", ")", "\"", "'", ",", ";", "=", "#", "\\", "%", " ", "\r", "\n", "\r\n", "\0", "\u001b", "\u0130", "\u2028", "\uFEFF", "\\ud800", "../"];

    private static readonly int[] Integers = [0, 1, -1, 255, 256, 32767, 65535, 65536, 1 << 20, 1 << 24, 1 << 30, int.MaxValue, int.MinValue];
    private static readonly float[] Floats = [float.NaN, float.PositiveInfinity, float.MaxValue, float.MinValue, float.Epsilon, 1e-20f, 1e6f, -1e6f, -1];

    public byte[] Mutate(byte[] input, byte[] donor)
    {
        for (int changes = 1 << random.Next(3); changes > 0; changes--)
        {
            input = input.Length == 0 ? donor : isBinary || donor.Length == 0 || random.Next(10) == 0 ? ChangeBytes(input) : ChangeText(input, donor);
            input = input.Length > MaxBytes ? input[..MaxBytes] : input;
        }

        return input;
    }

    private static byte[] Replace(byte[] input, Range part, ReadOnlySpan<byte> with) => [.. input.AsSpan(..part.Start), .. with, .. input.AsSpan(part.End..)];

    private byte[] ChangeText(byte[] input, byte[] donor)
    {
        var (number, word, line) = (RunOf(NumberBytes, input), RunOf(WordBytes, input), LineOf(input));
        var spaced = Math.Max(0, number.Start.Value - 1)..number.End;
        return random.Next(16) switch
        {
            < 4 => Replace(input, number, Encoding.ASCII.GetBytes(Any(Numbers))),
            4 => Replace(input, number, input.AsSpan(RunOf(NumberBytes, input))),
            5 => Replace(input, number, Encoding.ASCII.GetBytes(FormattableString.Invariant($"{random.Next(-20, 20) << random.Next(8)}"))),
            6 => Replace(input, word, donor.AsSpan(RunOf(WordBytes, donor))),
            7 => Replace(input, word, ValueAfterSameKey(input, word, donor)),
            8 => Replace(input, random.Next(2) == 0 ? word : word.End..word.End, Encoding.UTF8.GetBytes(Any(Marks))),
            9 => Replace(input, word, [.. input[word].Select(letter => char.IsAsciiLetter((char)letter) ? (byte)(letter ^ 0x20) : letter)]),
            10 => Replace(input, line, []),
            11 => Replace(input, line.Start..line.Start, input.AsSpan(LineOf(input))),
            12 => Replace(input, line.Start..line.Start, donor.AsSpan(LineOf(donor))),
            13 => Replace(input, BracesAt(input, word.Start.Value), random.Next(2) == 0 ? [] : donor.AsSpan(BracesAt(donor, random.Next(donor.Length)))),
            14 when random.Next(4) == 0 => Repeat(input, Any([spaced, word, line])),
            14 => Replace(input, line.Start.., donor.AsSpan(LineOf(donor).Start..)),
            _ => Encoding.Latin1.GetBytes(ReplaceAll(Encoding.Latin1.GetString(input), Encoding.Latin1.GetString(input[number]), Any(Numbers))),
        };
    }

    private static string ReplaceAll(string text, string old, string with) => old.Length > 1 ? text.Replace(old, with, StringComparison.Ordinal) : text;

    private byte[] ChangeBytes(byte[] input)
    {
        int at = random.Next(input.Length);
        Range Next(int count) => at..Math.Min(at + count, input.Length);
        return random.Next(12) switch
        {
            < 2 => Replace(input, Next(1), [(byte)(input[at] ^ (1 << random.Next(8)))]),
            < 4 => Replace(input, Next(1), [(byte)(input[at] + random.Next(-4, 5))]),
            4 => Replace(input, Next(1), [(byte)random.Next(256)]),
            5 => Replace(input, Next(4), BitConverter.GetBytes(Any(Integers))),
            6 => Replace(input, Next(4), BitConverter.GetBytes(Any(Floats))),
            7 => Replace(input, Next(5), [Any<byte>([0x7F, 0xFF]), 0xFF, 0xFF, 0xFF, (byte)random.Next(32)]),
            8 or 9 when random.Next(1, 17) is int count && count < input.Length => Replace(input, Next(count), input.AsSpan(random.Next(input.Length - count), count)),
            10 => Repeat(input, Next(random.Next(1, 9))),
            _ => Replace(input, random.Next(2) == 0 ? at.. : Next(random.Next(1, 9)), []),
        };
    }

    // Counts near a power of two, where limits lie.
    private byte[] Repeat(byte[] input, Range part) =>
        Replace(input, part, [.. Enumerable.Repeat(input[part], Math.Max(2, (1 << random.Next(10)) - random.Next(5))).SelectMany(copy => copy).Take(MaxBytes)]);

    /// <summary>A word that follows the same few bytes in the donor, such as another id.</summary>
    private ReadOnlySpan<byte> ValueAfterSameKey(byte[] input, Range word, byte[] donor)
    {
        var key = input.AsSpan(Math.Max(0, word.Start.Value - 4)..word.Start);
        var rest = donor.AsSpan(random.Next(donor.Length));
        rest = rest.IndexOf(key) is >= 0 and int found ? rest[(found + key.Length)..] : input.AsSpan(RunOf(WordBytes, input));
        return rest.IndexOfAnyExcept(WordBytes) is >= 0 and int end ? rest[..end] : rest;
    }

    /// <summary>A run of such bytes, or an empty range at the end if none follows the spot that was drawn.</summary>
    private Range RunOf(SearchValues<byte> bytes, byte[] input)
    {
        int at = random.Next(input.Length);
        at = input.AsSpan(at).IndexOfAny(bytes) is >= 0 and int found ? at + found : input.Length;
        return (input.AsSpan(0, at).LastIndexOfAnyExcept(bytes) + 1)..(input.AsSpan(at).IndexOfAnyExcept(bytes) is >= 0 and int length ? at + length : input.Length);
    }

    private Range LineOf(byte[] input)
    {
        var end = RunOf(LineEnd, input);
        return (input.AsSpan(..end.Start).LastIndexOf((byte)'\n') + 1)..end.End;
    }

    /// <summary>The next attribute of a protocol line, or the next object in JSON.</summary>
    private static Range BracesAt(byte[] input, int at) =>
        Array.IndexOf(input, (byte)'{', at) is >= 0 and int open && Array.IndexOf(input, (byte)'}', open) is >= 0 and int close ? open..(close + 1) : at..at;

    private T Any<T>(T[] choices) => choices[random.Next(choices.Length)];
}
