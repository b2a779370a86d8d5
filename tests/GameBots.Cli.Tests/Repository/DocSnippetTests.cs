using System.Text.RegularExpressions;

namespace GameBots.Cli.Tests;

/// <summary>
/// Each block of C# in the docs follows a comment that names a #region of compiled code, or a whole file that a build runs.
/// </summary>
public sealed partial class DocSnippetTests
{
    private static readonly Lazy<ILookup<string, string>> Regions = new(() => ((string[])["bots", "tests", "src"])
        .SelectMany(folder => SourcesIn(Checkout.PathTo(folder)))
        .SelectMany(path => RegionsOf(File.ReadAllLines(path)))
        .ToLookup(region => region.Name, region => region.Code));

    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Checkout.Root, "*.md").Concat(Directory.GetFiles(Checkout.PathTo("docs"), "*.md")).Select(path => Path.GetRelativePath(Checkout.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_on_a_page_is_code_that_compiles(string page) =>
        Assert.All(Block().Matches(File.ReadAllText(Checkout.PathTo(page)).ReplaceLineEndings("\n")), block =>
        {
            string name = block.Groups["name"].Value;
            Assert.True(name.Length > 0, $"{page}: put <!-- snippet: name --> on the line before this block.");
            string[] sources = name.EndsWith(".cs", StringComparison.Ordinal) ? [Dedent(File.ReadAllLines(Checkout.PathTo(name)))] : [.. Regions.Value[name]];
            Assert.True(sources.Length == 1, $"{page}: {sources.Length} regions are named {name}.");
            Assert.Equal(sources[0], Dedent(block.Groups["code"].Value.Split('\n')));
        });

    private static IEnumerable<string> SourcesIn(string folder) => Directory.GetFiles(folder, "*.cs")
        .Concat(Directory.GetDirectories(folder).Where(child => Path.GetFileName(child) is not ("bin" or "obj" or "node_modules")).SelectMany(SourcesIn));

    private static IEnumerable<(string Name, string Code)> RegionsOf(string[] lines)
    {
        var open = new Stack<int>();
        for (int i = 0; i < lines.Length; i++)
        {
            if (IsMark(lines[i], "#region"))
            {
                open.Push(i);
            }
            else if (IsMark(lines[i], "#endregion") && open.TryPop(out int start))
            {
                yield return (lines[start].Trim()["#region".Length..].Trim(), Dedent(lines[(start + 1)..i].Where(line => !IsMark(line, "#region") && !IsMark(line, "#endregion"))));
            }
        }
    }

    private static bool IsMark(string line, string mark) => line.TrimStart().StartsWith(mark, StringComparison.Ordinal);

    private static string Dedent(IEnumerable<string> lines)
    {
        int indent = lines.Where(line => line.Trim().Length > 0).Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..].TrimEnd())).Trim('\n');
    }

    [GeneratedRegex(@"(<!-- snippet: (?<name>\S+) -->\n)?^ *```(csharp|cs|c#)\n(?<code>.*?)^ *```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();
}
