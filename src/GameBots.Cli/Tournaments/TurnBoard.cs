using System.IO.MemoryMappedFiles;

namespace GameBots.Cli;

/// <summary>
/// A word of memory that a worker shares with its parent: whose code is running, and a count of the turns. It can be read even when the
/// worker hangs or has died, and so tells whose fault that was.
/// </summary>
internal sealed class TurnBoard : IDisposable
{
    private readonly MemoryMappedFile _file;
    private readonly MemoryMappedViewAccessor _view;
    private long _turns;

    private TurnBoard(string path, FileMode mode, FileOptions options)
    {
        Path = path;
        var stream = new FileStream(path, mode, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0, options);
        _file = MemoryMappedFile.CreateFromFile(stream, null, sizeof(long), MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: false);
        _view = _file.CreateViewAccessor();
    }

    public string Path { get; }

    /// <summary>Changes with every turn.</summary>
    public long Stamp => _view.ReadInt64(0);

    /// <summary>The side whose code is running; None for our own.</summary>
    public Team Side => (Stamp & 3) switch { 1 => Team.Red, 2 => Team.Blue, _ => Team.None };

    public static TurnBoard Create() =>
        new(System.IO.Path.Combine(System.IO.Path.GetTempPath(), $"gamebots-{Guid.NewGuid():N}"), FileMode.CreateNew, FileOptions.DeleteOnClose);

    public static TurnBoard Open(string path) => new(path, FileMode.Open, FileOptions.None);

    public void Begin(Team side) => _view.Write(0, (++_turns * 4) + side switch { Team.Red => 1, Team.Blue => 2, _ => 0 });

    public void Dispose()
    {
        _view.Dispose();
        _file.Dispose();
    }
}
