using GameBots.Navigation;
using GameBots.Navigation.Planning;

namespace GameBots.Maps;

/// <summary>
/// Keeps processed meshes on disk, beside the mesh if it can and else in the user's cache folder. Processes that start together
/// each do the work and each put a whole file in place, so none waits for another. A file that cannot be used only costs the work again.
/// </summary>
internal static class ProcessedMeshCache
{
    private const string Extension = ".processed";
    private const long BytesKept = 1024L * BoundedFile.Megabyte;
    private const int FilesKept = 400;

    /// <summary>Processes a mesh, or loads the result. Returns whether it was loaded.</summary>
    /// <param name="data">The mesh and its graph.</param>
    /// <param name="navmeshPath">The file that the mesh came from, if any.</param>
    /// <param name="cacheFolder">Defaults to the user's.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static bool Process(NavigationData data, string? navmeshPath, string? cacheFolder = null, CancellationToken cancellation = default)
    {
        bool loaded = false;
        data.Process(network =>
        {
            byte[] key = ProcessedMeshFile.KeyOf(network);
            string? beside = navmeshPath is null ? null : Path.GetFullPath(navmeshPath + Extension);
            string inCache = PathInCache(cacheFolder ?? MapCache.Folder, key);
            if ((TryRead(beside, key, network) ?? TryRead(inCache, key, network)) is { } stored)
            {
                loaded = true;
                return stored;
            }

            var mesh = ProcessedMesh.Build(network, new(), cancellation);
            _ = (beside is not null && Attempt(() => MayWrite(beside) && Write(beside, key, mesh))) || Attempt(() => Write(inCache, key, mesh) && Evict(inCache));
            return mesh;
        });
        return loaded;
    }

    /// <summary>A map's own mesh, graph and mesh links, ready for the exact planner.</summary>
    public static NavigationData Prepare(GameMap map, CancellationToken cancellation = default)
    {
        var data = new NavigationData(map.Mesh, map.Graph, map.MeshLinks);
        Process(data, map.MeshPath, cancellation: cancellation);
        return data;
    }

    public static string PathInCache(string cacheFolder, byte[] key) => Path.Combine(cacheFolder, "processed", $"{Convert.ToHexStringLower(key)}.navmesh{Extension}");

    private static ProcessedMesh? TryRead(string? path, byte[] key, LinkNetwork network) => Attempt(() =>
    {
        // A pipe or a device has no length, and opening one could wait for ever.
        if (path is null || new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        using var stream = Open(path);
        return stream.CanSeek ? ProcessedMeshFile.TryRead(stream, key, network) : null;
    });

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 16 * 1024);

    /// <summary>Only a file of ours is replaced: Pogamut keeps its own under the same name.</summary>
    private static bool MayWrite(string path)
    {
        // The permissions are read and not tried, because they do not stop an administrator.
        const UnixFileMode Writable = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;
        var file = new FileInfo(path);
        if (!OperatingSystem.IsWindows() && (File.GetUnixFileMode(file.DirectoryName!) & Writable) == 0)
        {
            return false;
        }

        if (!file.Exists || file.Length == 0)
        {
            return true;
        }

        using var stream = Open(path);
        Span<byte> start = stackalloc byte[ProcessedMeshFile.Signature.Length];
        return !file.IsReadOnly && ProcessedMeshFile.Signature.StartsWith(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
    }

    private static bool Write(string path, byte[] key, ProcessedMesh mesh)
    {
        AtomicFile.Write(path, stream => ProcessedMeshFile.Write(stream, key, mesh));
        return true;
    }

    private static bool Evict(string newest)
    {
        var (bytes, files) = (0L, 0);
        foreach (var file in new FileInfo(newest).Directory!.EnumerateFiles($"*{Extension}").OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if ((bytes += file.Length) > BytesKept || ++files > FilesKept)
            {
                file.Delete();
            }
        }

        return true;
    }

    private static T? Attempt<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
