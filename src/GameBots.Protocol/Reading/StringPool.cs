using System.Runtime.InteropServices;
using System.Text;

namespace GameBots.Protocol;

/// <summary>Gives the same string for the same bytes, so that the ids and names of each batch are allocated once.</summary>
internal sealed class StringPool
{
    // Every projectile has a new id, so a full pool starts afresh. It holds several times what a bot sees in one batch.
    private const int MaxSlots = 4096;
    private const int MaxPooledBytes = 128;
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    // Open addressing, at most half full. An ObjectId is a string with its hash, which makes ids free to hand out.
    private ObjectId[] _slots = new ObjectId[16];
    private int _count;

    public string GetString(ReadOnlySpan<byte> text) => text.IsEmpty ? "" : GetId(text).Value;

    public ObjectId GetId(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty || text.SequenceEqual("None"u8))
        {
            return ObjectId.None;
        }

        var slots = _slots;
        int slot = Hash(text) & (slots.Length - 1);
        for (; !slots[slot].IsNone; slot = (slot + 1) & (slots.Length - 1))
        {
            string known = slots[slot].Value;
            if (known.Length == text.Length && (Ascii.Equals(text, known) || EqualsLatin1(text, known)))
            {
                return slots[slot];
            }
        }

        return Add(text, slot);
    }

    private static int Hash(ReadOnlySpan<byte> text)
    {
        ulong hash = (ulong)text.Length;
        if (text.Length < sizeof(ulong))
        {
            foreach (byte letter in text)
            {
                hash = (hash << 8) | letter;
            }
        }
        else
        {
            for (int at = 0; at < text.Length - sizeof(ulong); at += sizeof(ulong))
            {
                hash = BitOperations.RotateLeft((hash ^ MemoryMarshal.Read<ulong>(text[at..])) * Mixer, 29);
            }

            hash ^= MemoryMarshal.Read<ulong>(text[^sizeof(ulong)..]);
        }

        // Ids differ in their last bytes, which land in the highest bits, and a multiplication only carries upwards.
        return (int)(((hash ^ (hash >> 32)) * Mixer) >> 48);
    }

    private static bool EqualsLatin1(ReadOnlySpan<byte> text, string known)
    {
        int at = text.Length - 1;
        while (at >= 0 && text[at] == known[at])
        {
            at--;
        }

        return at < 0;
    }

    private ObjectId Add(ReadOnlySpan<byte> text, int freeSlot)
    {
        var id = new ObjectId(Encoding.Latin1.GetString(text));
        if (text.Length <= MaxPooledBytes)
        {
            _slots[freeSlot] = id;
            if (++_count > _slots.Length / 2)
            {
                MakeRoom();
            }
        }

        return id;
    }

    private void MakeRoom()
    {
        if (_slots.Length == MaxSlots)
        {
            Array.Clear(_slots);
            _count = 0;
            return;
        }

        var larger = new ObjectId[2 * _slots.Length];
        Span<byte> text = stackalloc byte[MaxPooledBytes];
        foreach (var id in _slots.Where(id => !id.IsNone))
        {
            int slot = Hash(text[..Encoding.Latin1.GetBytes(id.Value, text)]);
            while (!larger[slot & (larger.Length - 1)].IsNone)
            {
                slot++;
            }

            larger[slot & (larger.Length - 1)] = id;
        }

        _slots = larger;
    }
}
