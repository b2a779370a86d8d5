namespace GameBots.Geometry;

/// <summary>
/// Eight floats worked on at once. Every operation but <see cref="MultiplyAdd"/> rounds the same way on every processor,
/// which is why both widths give the same answers.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    /// <summary>Fused where the processor can. Only box tests use it, and their padding covers either rounding.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    static abstract T All(float value);

    static abstract T Load(ref float source, nuint offset);

    static abstract void Store(T value, ref float destination);

    /// <summary>Processors disagree where only one side is NaN; callers never depend on that case.</summary>
    static abstract T Min(T left, T right);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T left, T right);

    /// <summary>A bit for each lane in which left ≤ right.</summary>
    static abstract uint AtMost(T left, T right);

    /// <summary>A bit for each lane in which left &lt; right.</summary>
    static abstract uint Below(T left, T right);
}
