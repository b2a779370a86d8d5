namespace GameBots.Hosting;

internal static class Spelling
{
    private const int MostEdits = 2;

    /// <summary>" Did you mean x?" for the candidate nearest to a mistyped word, or nothing when none is near.</summary>
    public static string Suggest(string word, IEnumerable<string> candidates) =>
        candidates.Where(candidate => Math.Abs(candidate.Length - word.Length) <= MostEdits)
            .Select(candidate => (Word: candidate, Edits: Edits(word, candidate)))
            .Where(match => match.Edits <= MostEdits)
            .OrderBy(match => match.Edits)
            .Select(match => $" Did you mean {match.Word}?")
            .FirstOrDefault("");

    private static int Edits(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int i = 1; i <= to.Length; i++)
            {
                int replaced = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(to[i - 1]) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
