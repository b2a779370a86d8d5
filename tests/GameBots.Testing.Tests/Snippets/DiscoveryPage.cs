using GameBots.Navigation;

namespace GameBots.Testing.Tests.Snippets;

#region mapmaker
sealed class Mapmaker : Bot
{
    protected override bool UsesMapFiles => false;

    protected override void OnStart() => Discovery.Start(new() { PerTeam = true, Folder = "learned" });

    protected override void OnTick() => Status = Discovery.Explore() ? "Exploring" : $"Done: {Discovery.KnownArea:F0} square units";
}
#endregion

internal sealed class DoorKeeper : Bot
{
    protected override void OnTick()
    {
        #region closed-door
        var door = Blockage.Box(new(1000, -128, 0), new(1016, 128, 192));
        Discovery.Block(door);      // paths go another way, the present one too
        Discovery.Unblock(door);    // the same instance gives the space back
        #endregion
    }

    public static void OnItsOwn(Vector3 start, Vector3 goal, NavPath path)
    {
        #region changing-mesh
        var mesh = new ChangingMesh(new Vector3(0, 0, 0), new Vector3(4000, 4000, 0));
        IPathPlanner planner = mesh.CreatePlanner();
        planner.FindPath(start, goal, path);

        var crate = Blockage.Box(new(500, 500, 0), new(700, 700, 100));
        mesh.Insert(crate);
        if (crate.Touches(path))
        {
            planner.FindPath(start, goal, path);
        }

        mesh.Merge();
        #endregion
    }
}
