using System.Drawing;

namespace GameBots;

/// <summary>
/// Lines that show what a bot is thinking, in the viewer and, with <see cref="GameBotsOptions.DrawInGame"/>, in the game.
/// What is drawn lasts for one tick, so draw it in every tick. Locations are in Unreal units, and the default colour is white.
/// </summary>
public sealed class Drawing : IBotModule
{
    private const int MaxLines = 2000;

    private List<DrawnLine> _pending = [];
    private List<DrawnLine> _shown = [];

    internal Drawing()
    {
    }

    internal IReadOnlyList<DrawnLine> Lines => _shown;

    /// <summary>The place that a formation wants the bot to hold, if any.</summary>
    internal Vector3? Slot { get; set; }

    /// <summary>The space that the bot has discovered so far. A new instance tells of a change.</summary>
    internal NavMesh? LearnedMesh { get; set; }

    /// <summary>Draws a line. Past 2000 in a tick, lines are left out.</summary>
    public void Line(Vector3 from, Vector3 to, Color? color = null)
    {
        if (_pending.Count < MaxLines && float.IsFinite(from.LengthSquared() + to.LengthSquared()))
        {
            _pending.Add(new(new(from, to), color ?? Color.White));
        }
    }

    /// <summary>Marks a location with a small cross.</summary>
    public void Mark(Vector3 location, Color? color = null)
    {
        const float Arm = 24;
        foreach (var axis in (ReadOnlySpan<Vector3>)[Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ])
        {
            Line(location - (axis * Arm), location + (axis * Arm), color);
        }
    }

    /// <summary>Draws a path. The one that the Navigator follows is shown without this.</summary>
    public void Path(NavPath path, Color? color = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        for (int i = 1; i < path.Count; i++)
        {
            Line(path[i - 1].BodyLocation, path[i].BodyLocation, color);
        }
    }

    void IBotModule.AfterTick()
    {
        (_shown, _pending) = (_pending, _shown);
        _pending.Clear();
    }

    void IBotModule.OnDied() => _shown.Clear();
}
