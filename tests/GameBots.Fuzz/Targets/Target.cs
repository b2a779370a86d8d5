using GameBots.Maps;

namespace GameBots.Fuzz;

/// <summary>A parser, with the first use that the product makes of what it read.</summary>
internal sealed record Target(string Name, Action<byte[]> Run, Func<IEnumerable<byte[]>> Seeds)
{
    /// <summary>The name that every reader is given for its file.</summary>
    public const string FileName = "input";

    private const int MaxErrorLength = 1000;
    private const long MaxAllocatedBytes = 512 * BoundedFile.Megabyte;

    public static Target[] All { get; } =
    [
        new("messages", WireTargets.Messages, WireSeeds.Messages),
        new("commands", WireTargets.Commands, WireSeeds.Commands),
        new("log", WireTargets.Log, WireSeeds.Logs),
        new("navmesh", FileTargets.NavMesh, FileSeeds.NavMeshes),
        new("obj", FileTargets.Obj, FileSeeds.Objs),
        new("xml", FileTargets.Xml, FileSeeds.Xmls),
        new("t3d", FileTargets.T3d, FileSeeds.T3ds),
        new("ut2", FileTargets.Ut2, FileSeeds.Packages) { IsBinary = true },
        new("json", FileTargets.Json, FileSeeds.Jsons),
        new("queries", FileTargets.Queries, FileSeeds.Queries),
        new("links", FileTargets.Links, FileSeeds.Links),
        new("processed", FileTargets.Processed, FileSeeds.ProcessedMeshes) { IsBinary = true },
    ];

    public bool IsBinary { get; init; }

    /// <summary>Null if the input was read, or refused with an error that names the file and is fit to print.</summary>
    public Exception? FaultOf(byte[] input)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            Run(input);
        }
        catch (Exception error) when (!IsClear(error))
        {
            return error;
        }
        catch (InvalidDataException)
        {
            // Refusing is right.
        }

        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return allocated > MaxAllocatedBytes ? new InsufficientMemoryException($"{input.Length} bytes made it allocate {allocated >> 20} MB.") : null;
    }

    private static bool IsClear(Exception error) => error is InvalidDataException { Message: { Length: <= MaxErrorLength } message }
        && message.StartsWith(FileName, StringComparison.Ordinal) && !message.Any(char.IsControl);
}
