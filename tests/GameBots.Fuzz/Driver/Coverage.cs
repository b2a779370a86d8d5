using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Probes = SharpFuzz.Common.Trace;

namespace GameBots.Fuzz;

/// <summary>The counters that SharpFuzz's probes raise, one for each edge between two blocks of code.</summary>
internal static unsafe class Coverage
{
    private const int Size = 1 << 16;

    private static readonly byte[] Seen = new byte[Size];

    public static int Edges { get; private set; }

    private static Span<byte> Counters => new(Probes.SharedMem, Size);

    /// <summary>Instrumented code may run as soon as anything does.</summary>
    [ModuleInitializer]
    public static void Attach() => Probes.SharedMem = (byte*)NativeMemory.AllocZeroed(Size);

    public static void Reset()
    {
        Counters.Clear();
        Probes.PrevLocation = 0;
    }

    /// <summary>Whether the last run took an edge that none had, or took one a new order of magnitude of times.</summary>
    public static bool IsNew()
    {
        bool isNew = false;
        var counters = Counters;
        for (int edge = 0; counters[edge..].IndexOfAnyExcept((byte)0) is >= 0 and int gap; edge++)
        {
            edge += gap;
            byte magnitude = counters[edge] switch { 1 => 1, < 8 => 2, _ => 4 };
            Edges += Seen[edge] == 0 ? 1 : 0;
            isNew |= (Seen[edge] & magnitude) == 0;
            Seen[edge] |= magnitude;
        }

        return isNew;
    }
}
