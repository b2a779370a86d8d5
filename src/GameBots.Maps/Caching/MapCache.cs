using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>
/// Keeps built maps in the user's cache folder. An entry that is missing, damaged or unwritable only costs a rebuild.
/// Its key holds the identity of our own code, which is its version: no build reads what another wrote.
/// </summary>
internal static class MapCache
{
    private const int MaxEntryBytes = 1024 * BoundedFile.Megabyte;
    private const long BytesKept = 1024L * BoundedFile.Megabyte;
    private const int EntriesKept = 500;

    /// <summary>GAMEBOTS_CACHE if that is set, and else the system's place for a user's caches.</summary>
    public static string Folder => Environment.GetEnvironmentVariable("GAMEBOTS_CACHE") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(SystemFolder(), "gamebots");

    public static (MapContent Content, LevelGeometry Geometry)? TryRead(string folder, string key)
    {
        try
        {
            string path = PathOf(folder, key);
            byte[] bytes = File.Exists(path) ? BoundedFile.Read(path, MaxEntryBytes) : [];
            int length = bytes.Length - sizeof(uint);
            using var reader = new CacheReader(new MemoryStream(bytes));
            return length > 0 && Checksum(bytes.AsSpan(0, length)) == BitConverter.ToUInt32(bytes, length) ? reader.ReadMap() : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>Returns why the entry could not be written, or null.</summary>
    public static string? TryWrite(string folder, string key, MapContent map, LevelGeometry geometry)
    {
        try
        {
            using var content = new MemoryStream();
            using var writer = new CacheWriter(content);
            writer.WriteMap(map, geometry);
            writer.Write(Checksum(content.GetBuffer().AsSpan(0, (int)content.Length)));
            AtomicFile.Write(PathOf(folder, key), content.WriteTo);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return exception.Message;
        }

        DropOldest(new DirectoryInfo(Path.Combine(folder, "maps")));
        return null;
    }

    private static void DropOldest(DirectoryInfo folder)
    {
        try
        {
            long bytes = 0;
            int entries = 0;
            foreach (var entry in folder.EnumerateFiles("*.gbmap").OrderByDescending(entry => entry.LastWriteTimeUtc.Ticks))
            {
                if (++entries > EntriesKept || bytes > BytesKept)
                {
                    entry.Delete();
                }
                else
                {
                    bytes += entry.Length;
                }
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Another process is tidying up too, or has the file open. The next write tries again.
        }
    }

    // It runs once, over megabytes, so it cannot wait to be found hot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte rest in bytes[(bytes.Length & ~7)..])
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return sum;
    }

    private static string PathOf(string folder, string key) => Path.Combine(folder, "maps", $"{key}.gbmap");

    private static string SystemFolder()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return home.Length == 0 ? Path.GetTempPath()
            : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Caches")
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } xdg ? xdg
            : Path.Combine(home, ".cache");
    }
}
