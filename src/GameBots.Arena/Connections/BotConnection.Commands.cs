namespace GameBots.Arena;

// The commands, by what they need: nothing, a bot, or a body. One that lacks it is ignored, as an unknown one is.
internal sealed partial class BotConnection
{
    private const float ThrowDistance = 300;

    private Actor? _lastReachTarget;

    private ArenaPlayer? Body => Player is { IsAlive: true } ? Player : null;

    protected override void Run()
    {
        if (Body is { } body && !Game.IsOver && (TryMove(body) || TryHandle(body)))
        {
            return;
        }

        if (Player is { } player && TryRunAsBot(player))
        {
            return;
        }

        switch (Command.Name)
        {
            case "INIT" when Player is null: Init(); break;
            case "ADDRAY": _rays.Add(Command); break;
            case "TRACE": Rays.Trace(Game, Command, Body, Out); break;
            case "DISCONNECT": Drop(); break;
            case "REC": Out.Line("RECSTART"u8); break;
            case "STOPREC": Out.Line("RECEND"u8); break;
            case "SENDCTRLMSG":
                foreach (var control in Game.Switchboard.Connections.OfType<ControlConnection>().Where(control => control.IsAdmitted))
                {
                    Chat.PrintControlMessage(control.Out, Command);
                }

                break;
            default: RunShared(); break;
        }
    }

    private bool TryRunAsBot(ArenaPlayer player)
    {
        switch (Command.Name)
        {
            case "CONF": player.Settings.Apply(player, Command, minVisionTime: 0.05f, Game.Options.AllowCheats); break;
            case "MESSAGE": Chat.Send(Game, Command, player); break;
            case "REMOVERAY": _rays.Remove(Command.Text("Id"u8)); break;
            case "PAUSE": Game.Rules.Pause(Command); break;
            case "SETNAME" when Command.Has("Name"u8): player.Name = Command.Text("Name"u8); break;
            case "SPEECH": Out.Line(Command["Text"u8]); break;
            case "DIALOG": Out.Begin("DFAIL"u8).Add("Id"u8, Command["DialogId"u8]).End(); break;
            case "CHANGETEAM": ChangeTeam(Command); break;
            case "GETPATH":
                ChargeAsCostly();
                Game.Routes.PrintPath(player, Command, Out);
                break;
            case "RESPAWN" when !Game.IsOver:
                ChargeAsCostly();
                Game.Spawner.Respawn(player, Command.Vector("StartLocation"u8) ?? default, Command.Rotation("StartRotation"u8));
                break;
            case "SETSKIN" when !Game.IsOver:
                ChargeAsCostly();
                Game.Spawner.Respawn(player, default, default);
                break;
            case "GETITC" when Game.Catalog.Find(Command.Text("Type"u8)) is { } type:
                Described.Remove(type);
                Describe(type);
                break;
            default: return false;
        }

        return true;
    }

    /// <summary>CHANGETEAM, from the bot or from control.</summary>
    /// <returns>Whether it succeeded; null if it got no answer.</returns>
    public bool? ChangeTeam(ReceivedCommand command)
    {
        if (!Game.Rules.HasTeams || !command.Has("Team"u8))
        {
            return null;
        }

        bool success = Game.Roster.TryChangeTeam(Player!, command.Int("Team"u8));
        Out.Begin("TEAMCHANGE"u8).Add("Success"u8, success).Add("DesiredTeam"u8, command["Team"u8]).End();
        return success;
    }

    private bool TryMove(ArenaPlayer body)
    {
        var legs = body.Legs;
        switch (Command.Name)
        {
            case "MOVE": Move(body); break;
            case "CMOVE": legs.MoveContinuously(); break;
            case "STOP" or "INCH": legs.Stop(); break;
            case "JUMP": legs.Jump(Command.Bool("DoubleJump"u8), Command.Float("Delay"u8), Command.Float("Force"u8)); break;
            case "DODGE" when Command.Vector("Direction"u8) is { } direction:
                legs.Dodge(direction, Command.Bool("Double"u8), Command.Bool("Wall"u8), Command.Vector("FocusPoint"u8));
                break;
            case "TURNTO": TurnTo(body); break;
            case "ROTATE": Rotate(body); break;
            case "SETWALK" when Command.Has("Walk"u8): legs.IsWalking = Command.Bool("Walk"u8); break;
            case "SETCROUCH" when Command.Has("Crouch"u8): legs.WantsToCrouch = Command.Bool("Crouch"u8); break;
            case "DRIVETO" when Game.Landmarks.Find(Command.Chars("Target"u8)) is { } target and not ArenaPlayer:
                body.Gaze.LookAt(Beyond(body.Location, target.Location));
                legs.Move(target.Location, target.Location);
                break;
            default: return false;
        }

        return true;
    }

    private bool TryHandle(ArenaPlayer body)
    {
        var hands = body.Hands;
        switch (Command.Name)
        {
            case "SHOOT": Shoot(body); break;
            case "STOPSHOOT": hands.Release(); break;
            case "CHANGEWEAPON" when Command.Chars("Id"u8).Equals("best", StringComparison.OrdinalIgnoreCase): hands.ChangeToBest(); break;
            case "CHANGEWEAPON" when body.Inventory.Find(Command.Chars("Id"u8)) is { IsWeapon: true } weapon: hands.Change(weapon); break;
            case "THROW" when Game.Pickups.DropWeapon(body, ThrowDistance) is { } thrown: body.News.Threw(thrown); break;
            case "PICK": Game.Pickups.Pick(body, Command.Chars("Id"u8)); break;
            case "COMBO": body.Vitals.StartCombo(Command.Text("Type"u8)); break;
            case "ADDINV" when Game.Options.AllowCheats && Game.Catalog.Find(Command.Text("Type"u8)) is { } type: Game.Pickups.Grant(body, type); break;
            case "CHATTR" when Game.Options.AllowCheats: body.Vitals.Set(Command.Int("Health"u8), Command.Int("Adrenaline"u8)); break;
            case "GIVEINV" when body.Inventory.Find(Command.Chars("ItemId"u8)) is { } thing && Game.Roster.Find(Command.Chars("Target"u8)) is { } taker:
                Pickups.HandOver(body, thing, taker);
                break;
            case "FTRACE": Rays.FastTrace(Game, Command, body, Out); break;
            case "CHECKREACH": CheckReach(body); break;
            case "USE": Out.Begin("USED"u8).Add("Success"u8, false).Add("Reason"u8, "wrong-game-type"u8).End(); break;
            default: return false;
        }

        return true;
    }

    /// <summary>A point past the end of a run, so that a bot that overshoots does not turn round.</summary>
    private static Vector3 Beyond(Vector3 from, Vector3 to) => to + (Rotation.FromDirection(to - from).ToDirection() * Gaze.FocalDistance);

    private Actor? InSight(ArenaPlayer body, ReadOnlySpan<byte> argument) =>
        Game.Landmarks.Find(Command.Chars(argument)) is { } actor && body.HasLineOfSightTo(actor) ? actor : null;

    private void Move(ArenaPlayer body)
    {
        if (Command.Vector("FirstLocation"u8) is not { } first)
        {
            return;
        }

        var second = Command.Vector("SecondLocation"u8);
        if (Command.Has("FocusTarget"u8))
        {
            // One that is unusable keeps the old facing, and still hides FocusLocation.
            var focus = InSight(body, "FocusTarget"u8);
            if (focus is ArenaPlayer)
            {
                body.Hands.AimAt(focus);
            }
            else if (focus is not null)
            {
                body.Gaze.Follow(focus);
            }
        }
        else if (Command.Vector("FocusLocation"u8) is { } point)
        {
            body.Gaze.Follow(point);
        }
        else
        {
            body.Gaze.LookAt(second is { } end ? Beyond(first, end) : Beyond(body.Location, first));
        }

        body.Legs.Move(first, second ?? first);
    }

    private void TurnTo(ArenaPlayer body)
    {
        if (!Command.Has("Target"u8))
        {
            // With neither a rotation nor a location, this is the world's origin.
            var rotation = Command.Rotation("Rotation"u8);
            body.Gaze.LookAt(rotation != default ? body.Location + (rotation.ToDirection() * Gaze.FocalDistance) : Command.Vector("Location"u8) ?? default);
        }
        else if (InSight(body, "Target"u8) is { } target)
        {
            body.Gaze.Follow(target);
        }
        else
        {
            return;
        }

        body.Legs.FollowGaze();
    }

    private void Rotate(ArenaPlayer body)
    {
        var (now, amount) = (body.Rotation, (short)Command.Int("Amount"u8));
        var wanted = Command["Axis"u8].SequenceEqual("Vertical"u8) ? now with { Pitch = now.Pitch + amount } : now with { Yaw = now.Yaw + amount };
        body.Gaze.LookAt(body.Location + (wanted.ToDirection() * Gaze.FocalDistance));
        body.Legs.FollowGaze();
    }

    private void Shoot(ArenaPlayer body)
    {
        var id = Command.Chars("Target"u8);
        var target = id.IsEmpty ? null : Game.Roster.Find(id) is { IsAlive: true } player ? player : (Actor?)Game.Projectiles.Find(id);
        if (target is not null && body.HasLineOfSightTo(target))
        {
            body.Hands.AimAt(target);
        }
        else if (Command.Vector("Location"u8) is { } location)
        {
            body.Hands.AimAt(location);
        }
        else
        {
            body.Hands.ForgetLocation();
        }

        body.Hands.Press(Command.Bool("Alt"u8));
    }

    private void CheckReach(ArenaPlayer body)
    {
        ChargeAsCostly();
        Actor? target = null;
        if (Command.Has("Target"u8))
        {
            var id = Command.Chars("Target"u8);
            target = Game.Roster.Find(id) ?? (_lastReachTarget = Game.Landmarks.Find(id) ?? (Game.Options.StaleReachTarget ? _lastReachTarget : null));
            if (target is null)
            {
                return;
            }
        }

        var goal = target is ArenaPlayer { IsAlive: false } ? default : target?.Location ?? Command.Vector("Location"u8) ?? default;
        Out.Begin("RCH"u8).Add("Id"u8, Command["Id"u8]).Add("Reachable"u8, target is not ArenaPlayer { IsAlive: false } && Game.Routes.CanReach(body.Pawn, goal))
            .Add("From"u8, body.Location);
        (target is null ? Out : Out.Add("To"u8, goal)).End();
    }
}
