using System.Buffers;
using System.Collections.ObjectModel;
using System.Text;

namespace GameBots.Protocol;

/// <summary>One line of the protocol: a <see cref="ServerMessage"/> or a <see cref="Command"/>.</summary>
public abstract record WireLine
{
    private Dictionary<string, string>? _unknownAttributes;

    private protected WireLine()
    {
    }

    /// <summary>The word that starts the line, such as SLF or MOVE.</summary>
    public abstract string WireName { get; }

    /// <summary>Attributes that have no property, as raw text. A modified server may send or understand some.</summary>
    public IReadOnlyDictionary<string, string> UnknownAttributes
    {
        get => _unknownAttributes ?? (IReadOnlyDictionary<string, string>)ReadOnlyDictionary<string, string>.Empty;
        init => _unknownAttributes = new(value);
    }

    /// <summary>The wire names of the declared attributes, in the order of their indices.</summary>
    internal virtual string[] AttributeNames => [];

    /// <summary>Whether both lines are of one kind and have the same values.</summary>
    public virtual bool Equals(WireLine? other) =>
        other is not null
        && EqualityContract == other.EqualityContract
        && UnknownAttributes.Count == other.UnknownAttributes.Count
        && UnknownAttributes.All(pair => other.UnknownAttributes.GetValueOrDefault(pair.Key) == pair.Value);

    /// <inheritdoc/>
    public override int GetHashCode() => EqualityContract.GetHashCode();

    /// <summary>The line as it goes on the wire, without its line end and with any password hidden.</summary>
    public sealed override string ToString() => Encoding.Latin1.GetString(this is Command ? PasswordMask.Apply(Format()) : Format());

    /// <summary>Appends the line and CR LF, or nothing at all if it throws.</summary>
    /// <exception cref="ArgumentException">A command holds NaN or infinity, or is longer than a line may be.</exception>
    internal void WriteTo(IBufferWriter<byte> output)
    {
        var line = Format();
        var target = output.GetSpan(line.Length + 2);
        line.CopyTo(target);
        "\r\n"u8.CopyTo(target[line.Length..]);
        output.Advance(line.Length + 2);
    }

    /// <summary>The line without its end, valid until this thread formats another.</summary>
    internal abstract ReadOnlySpan<byte> Format();

    internal int IndexOfAttribute(ReadOnlySpan<byte> name, bool ignoreCase)
    {
        string[] names = AttributeNames;
        for (int index = 0; index < names.Length; index++)
        {
            if (names[index].Length == name.Length
                && (ignoreCase ? Ascii.EqualsIgnoreCase(name, names[index]) : Ascii.Equals(name, names[index])))
            {
                return index;
            }
        }

        return -1;
    }

    internal void SetUnknownAttribute(string name, string value) => (_unknownAttributes ??= [])[name] = value;

    // Dropped rather than emptied, because copies made with `with` share the dictionary.
    internal void ForgetUnknownAttributes() => _unknownAttributes = null;
}
