namespace GameBots.Protocol;

/// <summary>A second way in which the server prints a message. Declare the properties in the order of a batch, which is read fastest.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class ShapeAttribute(string condition) : Attribute
{
    /// <summary>The property that is true when this shape is to be written.</summary>
    public string Condition { get; } = condition;

    /// <summary>Property names with spaces between them, if the order differs.</summary>
    public string? Order { get; set; }

    /// <summary>A bool that this shape prints in lower case.</summary>
    public string? LowerCase { get; set; }
}
