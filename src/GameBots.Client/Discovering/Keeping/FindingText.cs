using System.Globalization;
using System.Text;
using GameBots.Maps;

namespace GameBots.Discovering;

/// <summary>Findings as text: one to a line in a <c>.discovery</c> file, and with semicolons between them in a log's note.</summary>
internal static class FindingText
{
    public const string Extension = ".discovery";

    /// <summary>At under 50 characters each, this many fit a note.</summary>
    public const int PerNote = 1200;

    private const string Signature = "gamebots-discovery";
    private const int Version = 1;
    private const int MaxBytes = 64 * BoundedFile.Megabyte;

    public static string ToNote(IEnumerable<Finding> findings) => findings.Aggregate(new StringBuilder(), (text, finding) => Append(text, finding).Append(';')).ToString();

    public static List<Finding> FromNote(string note)
    {
        var findings = new List<Finding>();
        for (var words = new WordReader(note.Replace(';', '\n'), "a discovery note"); words.NextLine();)
        {
            findings.Add(ReadFinding(words.Word(), ref words));
        }

        return findings;
    }

    public static void Write(TextWriter writer, IEnumerable<Finding> findings)
    {
        writer.WriteLine(FormattableString.Invariant($"{Signature} {Version}"));
        var line = new StringBuilder();
        foreach (var finding in findings)
        {
            writer.WriteLine(Append(line.Clear(), finding));
        }

        writer.WriteLine("end");
    }

    public static List<Finding> Read(string path) => Parse(TextFile.Read(path, MaxBytes), path);

    /// <exception cref="InvalidDataException">It is not a whole file of this version.</exception>
    public static List<Finding> Parse(string text, string path)
    {
        var words = new WordReader(text, path);
        if (!words.NextLine() || !Is(words.Word(), Signature))
        {
            throw BadFile.Whole(path, $"the file does not start with '{Signature}'.");
        }

        if (Integer(ref words) is var version and not Version)
        {
            throw words.Error(FormattableString.Invariant($"the file has version {version}, and this GameBots reads version {Version}."));
        }

        var findings = new List<Finding>();
        while (words.NextLine())
        {
            var keyword = words.Word();
            if (Is(keyword, "end"))
            {
                return words.HasWord || words.NextLine() ? throw words.Error("there is more after 'end'.") : findings;
            }

            findings.Add(findings.Count < Survey.MaxFindings ? ReadFinding(keyword, ref words) : throw words.Error("the limit is 1,000,000 findings."));
        }

        throw BadFile.Whole(path, "the last line is not 'end'. The file may be cut short.");
    }

    private static StringBuilder Append(StringBuilder text, Finding it) => it.Kind switch
    {
        FindingKind.Solid => text.Append(CultureInfo.InvariantCulture, $"solid {it.X} {it.Y} {it.Z}"),
        _ => text.Append(CultureInfo.InvariantCulture, $"{(it.Kind == FindingKind.Floor ? "floor" : "gap")} {it.X} {it.Y} {it.Z} {it.A} {it.B} {it.C}"),
    };

    private static Finding ReadFinding(scoped ReadOnlySpan<char> keyword, ref WordReader words)
    {
        var kind = Is(keyword, "floor") ? FindingKind.Floor : Is(keyword, "solid") ? FindingKind.Solid : Is(keyword, "gap") ? FindingKind.Gap
            : throw words.Error($"a line starts with {BadFile.Quote(keyword)}, not with 'floor', 'solid' or 'gap'.");
        var finding = new Finding(kind, Integer(ref words), Integer(ref words), Integer(ref words));
        if (kind != FindingKind.Solid)
        {
            finding = finding with { A = Integer(ref words), B = Integer(ref words), C = Integer(ref words) };
        }

        return words.HasWord ? throw words.Error("the line has too many numbers.")
            : finding.IsPossible ? finding
            : throw words.Error("a number is out of range.");
    }

    private static int Integer(ref WordReader words) =>
        words.Number() is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number : throw words.Error("a number is not whole, or is too large.");

    private static bool Is(ReadOnlySpan<char> word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);
}
