using System.Buffers.Text;

namespace GameBots.Protocol;

internal static class DecimalText
{
    // Up to here the digits and the power of ten are both exact doubles, so one division rounds correctly.
    private const int MaxExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// The number that the text starts with, and its length. Both are 0 if there is none that a float can hold. Minus zero is zero.
    /// </summary>
    public static double ReadPrefix(ReadOnlySpan<byte> text, out int length)
    {
        int sign = text.StartsWith((byte)'-') ? 1 : 0;
        int at = sign;
        long digits = 0;
        uint digit;
        while ((uint)at < (uint)text.Length && (digit = (uint)(text[at] - '0')) <= 9)
        {
            digits = (digits * 10) + digit;
            at++;
        }

        int wholeDigits = at - sign;
        int decimals = 0;
        if ((uint)at < (uint)text.Length && text[at] == '.')
        {
            at++;
            while ((uint)at < (uint)text.Length && (digit = (uint)(text[at] - '0')) <= 9)
            {
                digits = (digits * 10) + digit;
                at++;
                decimals++;
            }
        }

        if (wholeDigits == 0 || wholeDigits + decimals > MaxExactDigits || ((uint)at < (uint)text.Length && (text[at] | 0x20) == 'e'))
        {
            return ReadUnusualPrefix(text, out length);
        }

        length = at;
        return (sign == 0 ? digits : -digits) / PowersOfTen[decimals];
    }

    private static double ReadUnusualPrefix(ReadOnlySpan<byte> text, out int length)
    {
        if (Utf8Parser.TryParse(text, out double value, out length) && float.IsFinite((float)value))
        {
            return (float)value == 0 ? 0 : value;
        }

        length = 0;
        return 0;
    }
}
