using System.Collections;
using System.Runtime.CompilerServices;

namespace GameBots.Navigation;

/// <summary>A planned path: the start, each bend or link end, and the goal. Plan into the same one again to avoid allocating.</summary>
public sealed partial class NavPath : IReadOnlyList<PathStep>
{
    private PathStep[] _steps = new PathStep[64];

    /// <summary>How the search that filled it ended.</summary>
    public PathStatus Status { get; set; }

    /// <summary>What the path costs, in Unreal units of running; infinite if there is none.</summary>
    public float Cost { get; set; } = float.PositiveInfinity;

    /// <summary>The number of steps, both ends included; 0 if there is no path.</summary>
    public int Count { get; private set; }

    /// <summary>The steps, valid until the path next changes.</summary>
    public ReadOnlySpan<PathStep> Steps => _steps.AsSpan(0, Count);

    /// <summary>The length of its straight segments, in Unreal units. A teleporter adds nothing.</summary>
    public float Length => Measure(Vector3.One);

    /// <summary>As <see cref="Length"/>, seen from above.</summary>
    public float Length2D => Measure(new Vector3(1, 1, 0));

    /// <summary>The step at an index.</summary>
    public PathStep this[int index] => Steps[index];

    /// <summary>Appends a step. For planners of your own.</summary>
    public void Add(PathStep step) => Add(step, triangle: -1);

    /// <summary>Forgets the steps, the status and the cost, and keeps the memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear() => (Count, Status, Cost) = (0, PathStatus.Pending, float.PositiveInfinity);

    /// <summary>Makes this path the same as another.</summary>
    public void CopyFrom(NavPath other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var steps = other.Steps;
        (Count, Status, Cost) = (0, other.Status, other.Cost);
        for (int i = 0; i < steps.Length; i++)
        {
            Add(steps[i], other._triangles[i]);
        }
    }

    /// <summary>Enumerates the steps without allocating.</summary>
    public ArraySegment<PathStep>.Enumerator GetEnumerator() => new ArraySegment<PathStep>(_steps, 0, Count).GetEnumerator();

    IEnumerator<PathStep> IEnumerable<PathStep>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Span<PathStep> Edit() => _steps.AsSpan(0, Count);

    internal void Truncate(int count) => Count = count;

    /// <summary>Empties the path and records why there is none.</summary>
    internal PathStatus Fail(PathStatus reason)
    {
        Clear();
        return Status = reason;
    }

    private float Measure(Vector3 axes)
    {
        double length = 0;
        for (int i = 1; i < Count; i++)
        {
            if (_steps[i].Travel != Travel.Teleporter)
            {
                length += ((_steps[i].BodyLocation - _steps[i - 1].BodyLocation) * axes).Length();
            }
        }

        return (float)length;
    }
}
