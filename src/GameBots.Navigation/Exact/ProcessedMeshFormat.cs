using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GameBots.Navigation.Planning;

/// <summary>The body of a processed file: arrays, each a 32-bit count and then its little-endian items. The caller guards it with a checksum.</summary>
internal static class ProcessedMeshFormat
{
    /// <summary>Takes bytes to hash or to write.</summary>
    public delegate void Sink(ReadOnlySpan<byte> bytes);

    /// <summary>Fills a buffer, or throws <see cref="EndOfStreamException"/>.</summary>
    public delegate void Source(Span<byte> bytes);

    private enum Labelling
    {
        None,
        OneTable,
        TwoTables,
    }

    /// <summary>Everything that processing reads, so a change to a map, or to how its links are judged, makes a file stale.</summary>
    public static void WriteInputs(LinkNetwork network, Sink sink)
    {
        var surface = network.Surface!;
        Write<Vector3>(sink, surface.Vertices);
        Write<int>(sink, surface.Origin);
        Write<int>(sink, surface.Cell);
        Write<bool>(sink, network.Zones.Kept);
        Write<Place>(sink, Array.ConvertAll(network.Stops, stop => stop.Place));
        Write<bool>(sink, [.. Enumerable.Range(0, network.Stops.Length).SelectMany(stop => (bool[])[network.LeadsOntoMesh(stop), network.LeadsOffMesh(stop)])]);
        Write<int>(sink, network.Hops.Starts);
        Write<Arc>(sink, Array.ConvertAll(network.Hops.Items, hop => new Arc(hop.To, hop.Cost)));
    }

    public static void Write(ProcessedMesh mesh, Sink sink)
    {
        var labelling = mesh.Labels is null ? Labelling.None : ReferenceEquals(mesh.Labels.To, mesh.Labels.From) ? Labelling.OneTable : Labelling.TwoTables;
        Write(sink, [mesh.Sights is null ? 0 : 1, (int)labelling]);
        Write<Corners.Corner>(sink, mesh.Corners.All);
        Write(sink, mesh.Lines);
        if (mesh.Sights is { } sights)
        {
            Write(sink, sights);
        }

        foreach (var table in ((HubTable?[])[mesh.Labels?.To, mesh.Labels?.From])[..(int)labelling])
        {
            Write(sink, table!.Labels);
            Write<HubStep>(sink, table.Onward);
        }
    }

    /// <summary>Reads the arrays. They are put to use only by the function that it returns, which is to be called once the checksum holds.</summary>
    /// <exception cref="InvalidDataException">The counts do not fit in <paramref name="length"/> bytes.</exception>
    public static Func<ProcessedMesh> Read(LinkNetwork network, Source source, long length)
    {
        var (hasSights, labelling) = Read<int>() is [var first, var second] ? (first == 1, (Labelling)second) : throw Damaged();
        var corners = Read<Corners.Corner>();
        var lines = ReadBuckets<int>();
        var sights = hasSights ? ReadBuckets<Sight>() : default(Buckets<Sight>?);
        var to = labelling == Labelling.None ? null : new HubTable(ReadBuckets<HubDistance>(), Read<HubStep>());
        var from = labelling == Labelling.TwoTables ? new HubTable(ReadBuckets<HubDistance>(), Read<HubStep>()) : to;
        return () => new ProcessedMesh(network, new Corners(network, corners), lines, sights, to is null ? null : new HubLabels(to, from!));

        Buckets<T> ReadBuckets<T>()
            where T : unmanaged => new(Read<int>(), Read<T>());

        T[] Read<T>()
            where T : unmanaged
        {
            int count = 0;
            source(MemoryMarshal.AsBytes(new Span<int>(ref count)));
            length -= (long)count * Unsafe.SizeOf<T>();
            var items = count >= 0 && length >= 0 ? GC.AllocateUninitializedArray<T>(count) : throw Damaged();
            source(MemoryMarshal.AsBytes(items.AsSpan()));
            return items;
        }
    }

    private static InvalidDataException Damaged() => new("The processed mesh is damaged.");

    private static void Write<T>(Sink sink, Buckets<T> buckets)
        where T : unmanaged
    {
        Write<int>(sink, buckets.Starts);
        Write<T>(sink, buckets.Items);
    }

    private static void Write<T>(Sink sink, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        sink(BitConverter.GetBytes(items.Length));
        sink(MemoryMarshal.AsBytes(items));
    }
}
