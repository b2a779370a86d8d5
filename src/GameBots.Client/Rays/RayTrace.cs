namespace GameBots;

/// <summary>A ray that is cast once. A local one is answered at once; keep one that is pending, and look again in the next tick.</summary>
public sealed class RayTrace
{
    internal RayTrace(Vector3 from, Vector3 to, RayOptions options) => (From, To, Options) = (from, to, options);

    /// <summary>Whether the server has yet to answer.</summary>
    public bool IsPending { get; internal set; }

    /// <summary>What the ray met. Null while it is pending, and for good if the server never answered or too many were waiting.</summary>
    public RayResult? Result { get; internal set; }

    internal Vector3 From { get; }

    internal Vector3 To { get; }

    internal RayOptions Options { get; }

    internal GameTime SentAt { get; set; }
}
