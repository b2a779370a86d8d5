namespace GameBots.Protocol;

/// <summary>
/// On a record, has the generator write its reading and writing code: each public settable property is an attribute, printed in
/// the order of declaration, and left out when null. On a property, says what differs from those defaults.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property)]
internal sealed class WireAttribute(string? name = null) : Attribute
{
    public string? Name { get; } = name;

    /// <summary>The method that reads the value, in place of the one for its type.</summary>
    public string? Reader { get; set; }

    /// <summary>The method that writes the value, in place of the one for its type.</summary>
    public string? Writer { get; set; }
}
