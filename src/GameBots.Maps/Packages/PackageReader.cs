using System.Buffers.Binary;
using System.Text;

namespace GameBots.Maps;

/// <summary>Reads the engine's binary types from one part of a package. No count is believed beyond the bytes that remain.</summary>
/// <param name="bytes">The part.</param>
/// <param name="path">The file, for errors.</param>
/// <param name="part">What the part is, for errors.</param>
internal sealed class PackageReader(ReadOnlyMemory<byte> bytes, string path, string part)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    public int Remaining => _rest.Length;

    public byte Byte() => Take(1).Span[0];

    public ushort UInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2).Span);

    public int Int32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4).Span);

    public float Single() => BinaryPrimitives.ReadSingleLittleEndian(Take(4).Span);

    public Vector3 Vector() => new(Single(), Single(), Single());

    /// <summary>The compact index: a sign and six bits, then seven bits a byte.</summary>
    public int Index()
    {
        int first = Byte();
        long value = first & 0x3F;
        bool more = (first & 0x40) != 0;
        for (int shift = 6; more && shift <= 27; shift += 7)
        {
            int next = Byte();
            value |= (long)(next & 0x7F) << shift;
            more = (next & 0x80) != 0;
        }

        return more || value > int.MaxValue ? throw Damaged("a number is too long") : (int)((first & 0x80) != 0 ? -value : value);
    }

    /// <summary>The length of an array whose elements take at least this many bytes.</summary>
    public int Count(int bytesEach) => Fitting(Index(), bytesEach);

    public int Fitting(int count, int bytesEach) =>
        count >= 0 && (long)count * bytesEach <= Remaining ? count : throw Damaged($"a list of {count} does not fit in it");

    public T[] Array<T>(int bytesEach, Func<T> read)
    {
        var elements = new T[Count(bytesEach)];
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = read();
        }

        return elements;
    }

    public void SkipArray(int bytesEach) => Take(Count(bytesEach) * bytesEach);

    public void SkipIndices(int count)
    {
        for (int i = 0; i < count; i++)
        {
            Index();
        }
    }

    public string Text()
    {
        int length = Index();
        string text = length >= 0 ? Encoding.Latin1.GetString(Take(length).Span) : Encoding.Unicode.GetString(Take(Fitting(-length, 2) * 2).Span);
        return text.TrimEnd('\0');
    }

    public ReadOnlyMemory<byte> Take(int count)
    {
        var taken = (uint)count <= Remaining ? _rest[..count] : throw Damaged("it ends too soon");
        _rest = _rest[count..];
        return taken;
    }

    public PackageReader Slice(int count) => new(Take(count), path, part);

    public T At<T>(T[] list, int index, string what) => (uint)index < list.Length ? list[index] : throw Damaged($"there is no {what} {index}");

    public InvalidDataException Damaged(string cause) => BadFile.Whole(path, $"{part} is damaged: {cause}. Copy the file again.");
}
