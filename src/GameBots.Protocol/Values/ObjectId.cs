namespace GameBots;

/// <summary>
/// The server's name for an object, such as DM-Map.PathNode3, or for a class, such as XWeapons.Minigun.
/// Letter case matters. The default value is <see cref="None"/>.
/// </summary>
public readonly struct ObjectId : IEquatable<ObjectId>
{
    private const string NoneText = "None";

    private readonly string? _value;

    // Ids are dictionary keys for every line of every batch, so the text is hashed once.
    private readonly int _hash;

    /// <summary>Wraps a name. Null, an empty text and "None" all give <see cref="None"/>.</summary>
    public ObjectId(string? value)
    {
        if (value is not (null or "" or NoneText))
        {
            _value = value;
            _hash = value.GetHashCode(StringComparison.Ordinal);
        }
    }

    /// <summary>Nothing and nobody.</summary>
    public static ObjectId None => default;

    /// <summary>Whether this names nothing.</summary>
    public bool IsNone => _value is null;

    /// <summary>The name as it is on the wire, which is "None" for <see cref="None"/>.</summary>
    public string Value => _value ?? NoneText;

    /// <summary>Whether both name the same thing.</summary>
    public static bool operator ==(ObjectId left, ObjectId right) => left.Equals(right);

    /// <summary>Whether they name different things.</summary>
    public static bool operator !=(ObjectId left, ObjectId right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(ObjectId other) => _hash == other._hash && _value == other._value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ObjectId other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    /// <summary>The same as <see cref="Value"/>.</summary>
    public override string ToString() => Value;
}
