using System.ComponentModel;

namespace GameBots.Samples;

/// <summary>Learns the level's mesh without its files. With <c>--record DIR</c>, the mesh is left in that folder.</summary>
[Description("Discovers the navmesh of a level that has no files.")]
public sealed class Scout : Bot
{
    /// <inheritdoc/>
    protected override bool UsesMapFiles => false;

    /// <inheritdoc/>
    protected override void OnTick()
    {
        if (Discovery.Explore())
        {
            Status = "Exploring";
        }
        else if (!Navigator.IsNavigating && World.NavPoints.Count > 0)
        {
            // It goes on looking as it runs, and a place seen from another side may open a new frontier.
            Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
            Status = "Patrolling";
        }
    }
}
