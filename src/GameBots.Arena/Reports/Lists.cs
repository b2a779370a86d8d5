using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Arena;

/// <summary>Prints what the handshakes hold, and the lines about the whole game.</summary>
internal sealed class Lists(ArenaGame game)
{
    public void PrintGameInfo(LinePrinter output)
    {
        var rules = game.Rules;
        var type = game.Type switch { ArenaGameType.Deathmatch => "BotDeathMatch"u8, ArenaGameType.TeamDeathmatch => "BotTeamGame"u8, _ => "BotCTFGame"u8 };
        output.Begin("NFO"u8).Add("Gametype"u8, type).Add("WeaponStay"u8, rules.WeaponStay).Add("GamePaused"u8, rules.IsAllPaused)
            .Add("BotsPaused"u8, rules.AreBotsPaused).Add("Level"u8, game.Level);
        if (rules.HasTeams)
        {
            output.Add("GoalTeamScore"u8, rules.ScoreLimit).Add("TimeLimit"u8, (int)Math.Ceiling(rules.SecondsLeft - 1e-6))
                .Add("MaxTeams"u8, 2).Add("MaxTeamSize"u8, game.Roster.MaxTeamSize);
        }
        else
        {
            output.Add("FragLimit"u8, rules.ScoreLimit).Add("TimeLimit"u8, (int)Math.Ceiling(rules.Seconds / 60));
        }

        if (game.FlagRules.Flags is [var red, var blue])
        {
            output.Add("RedBaseLocation"u8, red.Home).Add("BlueBaseLocation"u8, blue.Home);
        }

        output.End();
    }

    /// <summary>The body's numbers, as the game's class has them. The options that put the physics off are not told.</summary>
    public void PrintInited(LinePrinter output, ArenaPlayer player)
    {
        var (usual, options) = (PawnPhysics.Default, game.Options);
        output.Begin("INITED"u8).Add("BotId"u8, player.Id).Add("HealthStart"u8, Vitals.FullHealth).Add("HealthFull"u8, Vitals.FullHealth)
            .Add("HealthMax"u8, Vitals.MaxHealth).Add("AdrenalineStart"u8, 0).Add("AdrenalineMax"u8, Vitals.MaxAdrenaline)
            .Add("ShieldStrengthStart"u8, 0).Add("ShieldStrengthMax"u8, Vitals.MaxArmor).Add("MaxMultiJump"u8, 1).Add("DamageScaling"u8, 1.0)
            .Add("GroundSpeed"u8, usual.RunSpeed).Add("WaterSpeed"u8, 220.0).Add("AirSpeed"u8, usual.RunSpeed).Add("LadderSpeed"u8, 200.0)
            .Add("AccelRate"u8, usual.Acceleration).Add("JumpZ"u8, usual.JumpSpeed).Add("MultiJumpBoost"u8, 25)
            .Add("MaxFallSpeed"u8, options.MaxFallSpeed).Add("DodgeSpeedFactor"u8, options.DodgeSpeedFactor)
            .Add("DodgeSpeedZ"u8, options.DodgeSpeedZ).Add("AirControl"u8, options.AirControl).End();
    }

    public void PrintMutators(LinePrinter output)
    {
        output.Line("SMUT"u8);
        output.Begin("MUT"u8).Add("Id"u8, game.Level + ".GBHUDMutator").Add("Name"u8, "GBHUDMutator"u8).End();
        output.Line("EMUT"u8);
    }

    /// <summary>The starting weapons, then the map's classes that this connection has not been told yet.</summary>
    public void PrintItemClasses(LinePrinter output, HashSet<PickupType> told)
    {
        output.Line("SITC"u8);
        told.UnionWith(game.Pickups.StartingClasses);
        foreach (var type in game.Pickups.StartingClasses.Concat(game.Pickups.Items.Select(item => item.Type).Where(told.Add)))
        {
            ItemClassLine.Print(output, type);
        }

        output.Line("EITC"u8);
    }

    public void PrintNavPoints(LinePrinter output)
    {
        var landmarks = game.Landmarks;
        var items = landmarks.ItemSpots.ToDictionary(pair => pair.Spot, pair => pair.Item);
        output.Line("SNAV"u8);
        foreach (var point in landmarks.Graph.Points)
        {
            var landmark = landmarks.NavPoints[point.Index];
            output.Begin("NAV"u8).Add("Id"u8, landmark.Id).Add("Location"u8, landmark.Location).Add("Visible"u8, "false"u8);
            AddKind(output, point, items.GetValueOrDefault(landmark));
            output.End();
            output.Line("SNGP"u8);
            foreach (var link in point.Links)
            {
                PrintLink(output, link);
            }

            output.Line("ENGP"u8);
        }

        output.Line("ENAV"u8);
    }

    public void PrintMovers(LinePrinter output)
    {
        output.Line("SMOV"u8);
        foreach (var mover in game.Scenery.Movers)
        {
            output.Begin("MOV"u8).Add("Id"u8, mover.Id).Add("Location"u8, mover.Location);
            AddMoverState(output, mover).Add("BasePos"u8, mover.Facts.Location).Add("BaseRot"u8, default(Rotation)).Add("DelayTime"u8, mover.Facts.DelayTime);
            if (game.Landmarks.Graph.Points.FirstOrDefault(point => point.Kind != NavPointKind.LiftExit && game.Landmarks.MoverOf(point) == mover) is { } marker)
            {
                output.Add("NavPointMarker"u8, game.Landmarks.NavPoints[marker.Index].Id);
            }

            output.End();
        }

        output.Line("EMOV"u8);
    }

    public static LinePrinter AddMoverState(LinePrinter output, ArenaMover mover) =>
        output.Add("DamageTrig"u8, false).Add("Type"u8, mover.Class).Add("IsMoving"u8, mover.IsMoving).Add("Velocity"u8, mover.Velocity)
            .Add("MoveTime"u8, mover.Facts.MoveTime).Add("OpenTime"u8, mover.Facts.StayOpenTime).Add("State"u8, mover.State);

    public void PrintItems(LinePrinter output)
    {
        output.Line("SINV"u8);
        foreach (var item in game.Pickups.Items)
        {
            output.Begin("INV"u8).Add("Id"u8, item.Id).Add("Location"u8, item.Location).Add("Amount"u8, item.Amount)
                .Add("Dropped"u8, item.IsDropped).Add("Type"u8, item.Type.Class).Add("Visible"u8, "false"u8);
            if (item.NavPointId is { } spot)
            {
                output.Add("NavPointId"u8, LinePrinter.Printable(spot));
            }

            output.End();
        }

        output.Line("EINV"u8);
    }

    public void PrintPlayerList(LinePrinter output, bool withBodies)
    {
        output.Line("SPLR"u8);
        PrintPlayers(output, withBodies);
        output.Line("EPLR"u8);
    }

    public void PrintPlayers(LinePrinter output, bool withBodies, bool remoteBots = true, bool stockBots = true)
    {
        foreach (var player in game.Roster.Players)
        {
            if (player.Connection is null ? !stockBots : !remoteBots)
            {
                continue;
            }

            output.Begin("PLR"u8).Add("Id"u8, player.Id).Add("Spectator"u8, false).Add("Name"u8, player.Name).Add("Team"u8, player.Team);
            if (withBodies)
            {
                if (player.Settings.Jmx.Length > 0)
                {
                    output.Add("Jmx"u8, player.Settings.Jmx);
                }

                output.Add("Location"u8, player.Location).Add("Rotation"u8, player.Rotation).Add("Velocity"u8, player.Velocity);
                if (player.IsAlive)
                {
                    output.Add("Weapon"u8, player.WeaponClass);
                }
            }

            output.End();
        }
    }

    public void PrintScores(LinePrinter output)
    {
        foreach (var player in game.Roster.Players)
        {
            output.Begin("PLS"u8).Add("Id"u8, player.Id).Add("Score"u8, player.Score).Add("Deaths"u8, player.Deaths).End();
        }

        for (int team = 0; team < 2 && game.Rules.HasTeams; team++)
        {
            output.Begin("TES"u8).Add("Id"u8, team).Add("Team"u8, team).Add("Score"u8, game.TeamScore(team)).End();
        }
    }

    private void AddKind(LinePrinter output, NavPoint point, ArenaItem? item)
    {
        string? mover = game.Landmarks.MoverOf(point)?.Id;
        _ = point.Kind switch
        {
            _ when item is not null => output.Add("InvSpot"u8, true).Add("Item"u8, item.Id).Add("ItemClass"u8, item.Type.Class).Add("ItemSpawned"u8, item.IsAvailable),
            NavPointKind.InventorySpot => output.Add("InvSpot"u8, true),
            NavPointKind.DominationPoint => output.Add("DomPoint"u8, true).Add("DomPointController"u8, ArenaPlayer.NoTeam),
            NavPointKind.PlayerStart => output.Add("PlayerStart"u8, true).Add("TeamNumber"u8, point.Team ?? 0),
            NavPointKind.Door => output.Add("Door"u8, true).Add("Mover"u8, mover),
            NavPointKind.LiftCenter => output.Add("LiftCenter"u8, true).Add("Mover"u8, mover)
                .Add("LiftOffset"u8, point.Location - game.Landmarks.MoverOf(point)?.Facts.Location ?? point.LiftOffset),
            NavPointKind.LiftExit => output.Add("LiftExit"u8, true).Add("Mover"u8, mover).Add("LiftJumpExit"u8, point.IsLiftJumpExit).Add("NoDoubleJump"u8, point.NoDoubleJump),
            NavPointKind.AIMarker => output.Add("AIMarker"u8, true).Add("Rotation"u8, Rotation.FromDirection(point.Facing ?? default))
                .Add("RoamingSpot"u8, point.IsRoamingSpot).Add("SnipingSpot"u8, point.IsSnipingSpot).Add("PreferedWeapon"u8, point.PreferredWeapon),
            NavPointKind.JumpSpot => output.Add("JumpSpot"u8, true),
            NavPointKind.JumpDestination => output.Add("JumpDest"u8, true),
            NavPointKind.JumpPad => output.Add("JumpPad"u8, true),
            NavPointKind.Teleporter => output.Add("Teleporter"u8, true),
            _ => output,
        };
    }

    // The jump attributes belong to the link's target, so a plain navpoint has none, whatever the link needs.
    private void PrintLink(LinePrinter output, NavLink link)
    {
        output.Begin("INGP"u8).Add("Id"u8, game.Landmarks.NavPoints[link.To.Index].Id).Add("Flags"u8, (int)link.Flags)
            .Add("CollisionR"u8, link.CollisionRadius).Add("CollisionH"u8, link.CollisionHeight);
        if (link.To.Kind is NavPointKind.JumpSpot or NavPointKind.JumpDestination)
        {
            output.Add("ForceDoubleJump"u8, link.To.IncomingLinks.Any(other => other.ForceDoubleJump));
            if (link.NeededJump is { } jump)
            {
                output.Add("CalculatedGravityZ"u8, link.CalculatedGravityZ ?? -PawnPhysics.Default.Gravity).Add("NeededJump"u8, jump);
            }
        }

        if (link.To.Kind == NavPointKind.JumpSpot)
        {
            output.Add("NeverImpactJump"u8, link.NeverImpactJump).Add("NoLowGrav"u8, link.NoLowGravity).Add("OnlyTranslocator"u8, link.OnlyTranslocator)
                .Add("TranslocTargetTag"u8, link.TranslocatorTargetTag).Add("TranslocZOffset"u8, link.TranslocatorZOffset);
        }

        output.End();
    }
}
