using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>
/// Keeps visibility matrices in memory and in the map cache. A file is "GBVM", the version and the number of spots as 32-bit integers,
/// the matrix's words, and an XXH128 of all that. It is named by a hash of the triangles and the spots.
/// A file that is missing, damaged or unwritable only costs a rebuild.
/// </summary>
internal static class VisibilityCache
{
    private const int Version = 1;
    private const int ChecksumBytes = 16;
    private const int FilesKept = 100;

    private static readonly ConditionalWeakTable<GameMap, ConditionalWeakTable<NavGraph, Lazy<VisibilityMatrix>>> InMemory = [];

    /// <summary>Blocks until the matrix is there. The map must have geometry; the server's graph counts only if its files hold none.</summary>
    public static VisibilityMatrix Of(GameMap map, NavGraph serverGraph) => InMemory.GetOrCreateValue(map)
        .GetValue(map.Graph ?? serverGraph, graph => new(() => Load(map.Geometry!, SightSpots.Sample(map.Geometry!, map.Mesh, graph), MapCache.Folder)))
        .Value;

    public static VisibilityMatrix Load(LevelGeometry level, SightSpots spots, string cacheFolder)
    {
        var key = new XxHash128();
        key.Append(MemoryMarshal.AsBytes(level.Vertices));
        key.Append(MemoryMarshal.AsBytes(level.Indices));
        key.Append(MemoryMarshal.AsBytes(spots.Locations));
        string path = Path.Combine(cacheFolder, "sight", $"{Convert.ToHexStringLower(key.GetCurrentHash())}.gbsight");
        if (TryRead(path, spots.Count) is { } bits)
        {
            return new VisibilityMatrix(level, spots, bits);
        }

        var matrix = VisibilityMatrix.Build(level, spots);
        TryWrite(path, matrix);
        return matrix;
    }

    public static ulong[]? TryRead(string path, int spots)
    {
        byte[] header = HeaderFor(spots);
        try
        {
            var file = new FileInfo(path);
            int size = header.Length + spots * VisibilityMatrix.WordsFor(spots) * sizeof(ulong) + ChecksumBytes;
            ReadOnlySpan<byte> bytes = file.Exists && file.Length == size ? File.ReadAllBytes(path) : [];
            return bytes.Length == size && bytes.StartsWith(header) && bytes.EndsWith(XxHash128.Hash(bytes[..^ChecksumBytes]))
                ? MemoryMarshal.Cast<byte, ulong>(bytes[header.Length..^ChecksumBytes]).ToArray()
                : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static byte[] HeaderFor(int spots) => [.. "GBVM"u8, .. MemoryMarshal.AsBytes<int>([Version, spots])];

    private static void TryWrite(string path, VisibilityMatrix matrix)
    {
        byte[] content = [.. HeaderFor(matrix.Spots.Count), .. MemoryMarshal.AsBytes(matrix.Bits)];
        try
        {
            AtomicFile.Write(path, stream => stream.Write([.. content, .. XxHash128.Hash(content)]));
            foreach (var old in new FileInfo(path).Directory!.GetFiles("*.gbsight").OrderByDescending(file => file.LastWriteTimeUtc).Skip(FilesKept))
            {
                old.Delete();
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The matrix is in memory all the same, and loading the map has reported a cache that cannot be written.
        }
    }
}
