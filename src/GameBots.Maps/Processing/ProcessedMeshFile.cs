using System.IO.Hashing;
using GameBots.Navigation.Planning;

namespace GameBots.Maps;

/// <summary>A <c>.navmesh.processed</c> file of ours: a signature, a version, the hash of the inputs, the body, and a checksum of the body.</summary>
internal static class ProcessedMeshFile
{
    /// <summary>Raise it when the layout changes, or when processing would give another result from the same inputs.</summary>
    public const int Version = 1;

    private const int HashBytes = 16;

    public static ReadOnlySpan<byte> Signature => "GBNAVMSH"u8;

    public static byte[] KeyOf(LinkNetwork network)
    {
        var hash = new XxHash128();
        ProcessedMeshFormat.WriteInputs(network, hash.Append);
        return hash.GetCurrentHash();
    }

    public static void Write(Stream stream, byte[] key, ProcessedMesh mesh)
    {
        var hash = new XxHash128();
        stream.Write(HeaderOf(key));
        ProcessedMeshFormat.Write(mesh, bytes =>
        {
            stream.Write(bytes);
            hash.Append(bytes);
        });
        stream.Write(hash.GetCurrentHash());
    }

    /// <summary>Null if the file is not ours, is of another version or other inputs, or is damaged.</summary>
    public static ProcessedMesh? TryRead(Stream stream, byte[] key, LinkNetwork network)
    {
        try
        {
            if (!ComesNext(stream, HeaderOf(key)))
            {
                return null;
            }

            var hash = new XxHash128();
            var assemble = ProcessedMeshFormat.Read(network, Fill, Math.Min(stream.Length, int.MaxValue));
            return ComesNext(stream, hash.GetCurrentHash()) ? assemble() : null;

            void Fill(Span<byte> bytes)
            {
                stream.ReadExactly(bytes);
                hash.Append(bytes);
            }
        }
        catch (Exception exception) when (exception is EndOfStreamException or InvalidDataException)
        {
            return null;
        }
    }

    private static byte[] HeaderOf(byte[] key) => [.. Signature, .. BitConverter.GetBytes(Version), .. key];

    private static bool ComesNext(Stream stream, ReadOnlySpan<byte> expected)
    {
        Span<byte> found = stackalloc byte[2 * HashBytes];
        stream.ReadExactly(found[..expected.Length]);
        return found.StartsWith(expected);
    }
}
