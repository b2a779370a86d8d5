using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace GameBots.Maps;

/// <summary>Keeps built maps in the user's cache folder. An entry that is missing, damaged or unwritable only costs a rebuild.</summary>
internal static class MapCache
{
    private const int Version = 1;
    private const int ChecksumBytes = 16;
    private const int EntriesKept = 200;

    /// <summary>GAMEBOTS_CACHE if that is set, and else the system's place for a user's caches.</summary>
    public static string Folder => Environment.GetEnvironmentVariable("GAMEBOTS_CACHE") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(SystemFolder(), "gamebots");

    public static MapContent? TryRead(string folder, string key)
    {
        try
        {
            string path = PathOf(folder, key);
            byte[] bytes = File.Exists(path) ? BoundedFile.Read(path, MapLimits.PackageBytes) : [];
            bool intact = bytes.Length > ChecksumBytes && XxHash128.Hash(bytes.AsSpan(..^ChecksumBytes)).AsSpan().SequenceEqual(bytes.AsSpan(^ChecksumBytes..));
            using var reader = new BinaryReader(new MemoryStream(bytes));
            return intact && reader.ReadInt32() == Version ? Read(reader, path) : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>Returns why the entry could not be written, or null.</summary>
    public static string? TryWrite(string folder, string key, MapContent map)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        Write(writer, map);
        writer.Write(XxHash128.Hash(content.GetBuffer().AsSpan(0, (int)content.Length)));
        try
        {
            AtomicFile.Write(PathOf(folder, key), content.WriteTo);
            var entries = new DirectoryInfo(Path.Combine(folder, "maps")).EnumerateFiles("*.gbmap");
            foreach (var old in entries.OrderByDescending(entry => entry.LastWriteTimeUtc).Skip(EntriesKept))
            {
                old.Delete();
            }

            return null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return exception.Message;
        }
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

    private static void Write(BinaryWriter writer, MapContent map)
    {
        writer.Write(Version);
        WriteArray(writer, map.Geometry?.Vertices ?? []);
        WriteArray(writer, map.Geometry?.Indices ?? []);
        WriteArray(writer, map.Mesh?.Vertices ?? []);
        writer.Write(map.Mesh?.Polygons.Length ?? 0);
        foreach (int[] polygon in map.Mesh?.Polygons ?? [])
        {
            WriteArray(writer, polygon);
        }

        writer.Write(map.Graph is null ? "" : GraphFile.Format("", map.Graph));
        writer.Write(LevelFile.Format(map));
    }

    private static MapContent Read(BinaryReader reader, string path)
    {
        var geometry = new Triangles(ReadArray<Vector3>(reader), ReadArray<int>(reader));
        var mesh = new NavMeshFile(ReadArray<Vector3>(reader), new int[reader.ReadInt32()][]);
        for (int i = 0; i < mesh.Polygons.Length; i++)
        {
            mesh.Polygons[i] = ReadArray<int>(reader);
        }

        var graph = reader.ReadString() is { Length: > 0 } text ? GraphFile.Parse(text, path) : null;
        return LevelFile.Parse(reader.ReadString(), path) with
        {
            Geometry = geometry.Count > 0 ? geometry : null,
            Mesh = mesh.Polygons.Length > 0 ? mesh : null,
            Graph = graph,
        };
    }

    private static void WriteArray<T>(BinaryWriter writer, T[] values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    private static T[] ReadArray<T>(BinaryReader reader)
        where T : unmanaged
    {
        var values = new T[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }
}
