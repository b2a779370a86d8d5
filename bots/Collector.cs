using System.ComponentModel;

namespace GameBots.Samples;

/// <summary>Goes for the nearest item that it can take, and looks round the map while there is none.</summary>
[Description("Gathers items.")]
public sealed class Collector : Bot
{
    /// <inheritdoc/>
    protected override void OnTick()
    {
        // It keeps to the item that it has chosen, unless somebody else gets there first.
        if (Navigator.Target is Item { IsAvailable: true })
        {
            return;
        }

        if (World.NearestAvailableItem is { } item && Navigator.GoTo(item))
        {
            Status = $"Going for {item}";
        }
        else if (Navigator is not { IsNavigating: true, Target: null } && World.NavPoints.Count > 0)
        {
            Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
            Status = "Looking round";
        }
    }
}
