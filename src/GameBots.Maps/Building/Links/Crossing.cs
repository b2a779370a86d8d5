using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>A way across that a pawn has made.</summary>
internal readonly record struct Crossing(Gait Gait, bool PassesDoor)
{
    /// <summary>The link as a server would tell it. A drop has the jump flag and no take-off velocity, as in the game's own graphs.</summary>
    public LevelLink ToLink(LevelPoint from, LevelPoint to, PawnPhysics physics)
    {
        var way = (to.Location - from.Location).AsVector2();
        var run = way == Vector2.Zero ? way : Vector2.Round(Vector2.Normalize(way) * physics.RunSpeed);

        // Clients take anything over a jump's speed for a double jump. This is the one speed that rises as high as the two.
        float twice = MathF.Round(new Vector2(physics.JumpSpeed, physics.SecondJumpSpeed).Length());
        return new LevelLink(from.Id, to.Id)
        {
            Flags = NavLinkFlags.Walk | (Gait == Gait.Walk ? 0 : NavLinkFlags.Jump) | (PassesDoor ? NavLinkFlags.Door : 0),
            Distance = (int)Vector3.Distance(from.Location, to.Location),
            NeededJump = Gait < Gait.Jump ? null : new Vector3(run, Gait == Gait.Jump ? physics.JumpSpeed : twice),
            ForceDoubleJump = Gait == Gait.DoubleJump,
        };
    }
}
