namespace GameBots.Maps;

/// <summary>The packages that a level may borrow meshes and height maps from: those beside it, and those of the game.</summary>
internal sealed class GameFolder
{
    // In the order in which the game searches them.
    private static readonly (string Folder, string Extension)[] Places =
        [("System", ".u"), ("Maps", ".ut2"), ("Textures", ".utx"), ("StaticMeshes", ".usx"), ("Animations", ".ukx")];

    private readonly List<FileInfo> _packages;

    private GameFolder(List<FileInfo> packages) => _packages = packages;

    public static GameFolder None { get; } = new([]);

    /// <summary>Changes when a package is added, removed or replaced.</summary>
    public IEnumerable<string> Fingerprint =>
        _packages.Select(file => FormattableString.Invariant($"{file.Name} {file.Length} {file.LastWriteTimeUtc.Ticks}"));

    /// <param name="levelPath">The level's file.</param>
    /// <param name="stated">The game's folder. Without it, the folder above the level's is tried, as that is where the game has it.</param>
    public static GameFolder For(string levelPath, string? stated)
    {
        if (stated is not null && !Directory.Exists(stated))
        {
            throw new DirectoryNotFoundException($"{stated}: there is no such folder. Name the game's folder, which holds Maps and StaticMeshes.");
        }

        var beside = new FileInfo(levelPath).Directory!;
        var root = stated is null ? beside.Parent : new DirectoryInfo(stated);
        var packages = new List<FileInfo>();
        foreach (var folder in (DirectoryInfo[])[beside, .. stated is null ? [] : new[] { root! }])
        {
            packages.AddRange([.. Files(folder, ".usx"), .. Files(folder, ".utx")]);
        }

        var folders = root?.EnumerateDirectories("*", Listing).OrderBy(folder => folder.Name, StringComparer.Ordinal).ToList() ?? [];
        if (stated is not null || folders.Exists(folder => GameClasses.Is(folder.Name, "StaticMeshes")))
        {
            foreach (var (name, extension) in Places)
            {
                packages.AddRange(folders.Where(folder => GameClasses.Is(folder.Name, name)).SelectMany(folder => Files(folder, extension)));
            }
        }

        return new GameFolder(packages);
    }

    /// <summary>The name comes from the level, so it is only compared with those that were listed.</summary>
    public string? Find(string package) => _packages.Find(file => GameClasses.Is(Path.GetFileNameWithoutExtension(file.Name), package))?.FullName;

    private static EnumerationOptions Listing => new() { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = true };

    private static IEnumerable<FileInfo> Files(DirectoryInfo folder, string extension) =>
        folder.EnumerateFiles($"*{extension}", Listing).OrderBy(file => file.Name, StringComparer.Ordinal);
}
