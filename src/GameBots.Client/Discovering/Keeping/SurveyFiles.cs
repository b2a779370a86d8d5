using GameBots.Maps;

namespace GameBots.Discovering;

/// <summary>A map's <c>.navmesh</c> and <c>.discovery</c>. What goes wrong with them is logged, and the bots play on.</summary>
internal sealed partial class SurveyFiles
{
    private readonly string _name;
    private readonly string? _mapsFolder;
    private readonly ILogger _log;
    private string? _folder;
    private bool _hasWarned;

    /// <param name="mapName">As the server gave it.</param>
    /// <param name="folder">Where to save, and to look first.</param>
    /// <param name="mapsFolder">Where else to look.</param>
    /// <param name="log">For problems.</param>
    public SurveyFiles(string mapName, string? folder, string? mapsFolder, ILogger log) =>
        (_name, _folder, _mapsFolder, _log) = (FileNameFor(mapName), folder, mapsFolder, log);

    /// <summary>A name that stays in its folder on every file system. The names of the game's maps are left as they are.</summary>
    public static string FileNameFor(string mapName)
    {
        string safe = string.Concat(mapName.Take(100).Select(letter => char.IsControl(letter) || "/\\:*?\"<>|".Contains(letter) ? '_' : letter));
        bool isDevice = safe.Split('.')[0].TrimEnd().ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', _] or ['L', 'P', 'T', _];
        return isDevice || safe is "" or ['.', ..] ? "_" + safe : safe;
    }

    /// <summary>What earlier runs learned. A file that cannot be read is neither used nor written over.</summary>
    public List<Finding> Load()
    {
        foreach (string folder in new[] { _folder, _mapsFolder }.OfType<string>().Distinct())
        {
            try
            {
                if (Find(folder, FindingText.Extension) is { } path)
                {
                    var findings = FindingText.Read(path);
                    LogResumed(_log, path);
                    return findings;
                }
            }
            catch (Exception error) when (IsFileProblem(error))
            {
                bool isOurs = folder == _folder;
                _folder = isOurs ? null : _folder;
                LogProblem(_log, error.Message, isOurs ? "Discovery goes on without it and saves nothing; mend or remove the file." : "Discovery starts afresh.");
            }
        }

        return [];
    }

    public void Save(Survey survey, NavGraph graph)
    {
        try
        {
            if (_folder is null || KnownSpace.Draw(survey, graph) is not { } mesh)
            {
                return;
            }

            var (meshPath, findingsPath) = (Find(_folder, ".navmesh"), Find(_folder, FindingText.Extension));
            if (meshPath is not null && findingsPath is null)
            {
                throw new IOException($"{meshPath} was not made by discovery, so it is not replaced. Record into another folder.");
            }

            // In this order, a crash between the two never leaves a mesh of ours that looks like somebody else's.
            AtomicFile.WriteText(findingsPath ?? Path.Combine(_folder, _name + FindingText.Extension), writer => FindingText.Write(writer, survey.Findings));
            AtomicFile.WriteText(meshPath ?? Path.Combine(_folder, _name + ".navmesh"), mesh.Write);
        }
        catch (Exception error) when (IsFileProblem(error))
        {
            if (!_hasWarned)
            {
                _hasWarned = true;
                LogProblem(_log, "What was discovered cannot be saved.", error.Message);
            }
        }
    }

    private static bool IsFileProblem(Exception error) => error is IOException or InvalidDataException or UnauthorizedAccessException;

    private string? Find(string folder, string extension) => Directory.Exists(folder) ? MapFiles.Match(Directory.EnumerateFiles(folder), _name + extension) : null;

    [LoggerMessage(LogLevel.Information, "Discovery goes on from {Path}.")]
    private static partial void LogResumed(ILogger logger, string path);

    [LoggerMessage(LogLevel.Warning, "{Problem} {Detail}")]
    private static partial void LogProblem(ILogger logger, string problem, string detail);
}
