namespace GameBots;

/// <summary>
/// Direct moves, with no path finding. <see cref="MoveTo"/>, <see cref="RunForward"/> and <see cref="Stop"/> take the legs from the
/// Navigator or a formation; jumping, dodging and facing leave them alone. Asking for the same thing every tick sends nothing new.
/// </summary>
public sealed class Movement : IBotModule, ILegsOwner
{
    // Just past the top of the first jump, where the second one gains the most height.
    private const float SecondJumpDelay = 0.39f;

    private readonly BotContext _context;
    private Entity? _faced;

    internal Movement(BotContext context)
    {
        _context = context;
        context.Listen<LedgeMessage>(ledge =>
        {
            if (!ledge.Fell)
            {
                context.Legs.OnHalted();
            }
        });
    }

    /// <summary>Whether to walk, at 40% of the running speed and without falling off ledges. Ends with the bot's life.</summary>
    public bool Walk
    {
        get;
        set => Switch(ref field, value, static on => new SetWalk { Walk = on });
    }

    /// <summary>Whether to crouch, which lowers and slows the bot. Ends with the bot's life.</summary>
    public bool Crouch
    {
        get;
        set => Switch(ref field, value, static on => new SetCrouch { Crouch = on });
    }

    /// <summary>Runs straight to a location, then on to a second one if given, and stops there. Both are in Unreal units.</summary>
    public void MoveTo(Vector3 location, Vector3? then = null)
    {
        RequireFinite(location, nameof(location));
        RequireFinite(then ?? default, nameof(then));
        _context.Legs.Take(this);
        _context.Legs.Move(location, then);
    }

    /// <summary>Runs the way that the bot faces until told otherwise. Turning steers it.</summary>
    public void RunForward()
    {
        _context.Legs.Take(this);
        _context.Legs.RunForward();
    }

    /// <summary>Stops at once, or on landing.</summary>
    public void Stop()
    {
        _context.Legs.Take(this);
        _context.Legs.Stop();
    }

    /// <summary>Jumps about 60 Unreal units high, keeping the present speed. Does nothing in the air.</summary>
    public void Jump() => _context.Send(new Jump());

    /// <summary>Jumps twice, about 150 Unreal units high in all. Does nothing in the air.</summary>
    public void DoubleJump() => _context.Send(new Jump { DoubleJump = true, Delay = SecondJumpDelay });

    /// <summary>Leaps about 290 Unreal units in a direction of the world, whatever lies there. The server allows one a second.</summary>
    public void Dodge(Vector3 direction)
    {
        RequireFinite(direction, nameof(direction));
        var ahead = _context.World.Self.Rotation.ToDirection().AsVector2();
        var relative = new Vector3(Vector2.Dot(direction.AsVector2(), ahead), Vector2.Cross(ahead, direction.AsVector2()), 0);
        if (relative != Vector3.Zero)
        {
            _context.Send(new Dodge { Direction = Vector3.Normalize(relative), FocusPoint = _context.Legs.FacedPoint });
        }
    }

    /// <summary>Keeps facing a location, whoever moves the bot and wherever to. Shooting takes precedence.</summary>
    public void Face(Vector3 location)
    {
        RequireFinite(location, nameof(location));
        (_faced, _context.Legs.Look) = (null, Focus.On(location));
    }

    /// <summary>Keeps facing a player or a thing, or where it was last seen.</summary>
    public void Face(Entity entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        (_faced, _context.Legs.Look) = (entity, Focus.On(entity));
    }

    /// <summary>Faces the way that the bot runs again.</summary>
    public void FaceForward() => (_faced, _context.Legs.Look) = (null, default);

    /// <summary>Turns once to a rotation, and ends <see cref="Face(Vector3)"/>.</summary>
    public void TurnTo(Rotation rotation)
    {
        FaceForward();
        _context.Legs.Turn(new TurnTo { Rotation = rotation });
    }

    /// <summary>Turns once by an angle in degrees, to the right if it is positive, and ends <see cref="Face(Vector3)"/>.</summary>
    public void Turn(float degrees)
    {
        FaceForward();
        _context.Legs.Turn(new Rotate { Amount = (int)MathF.Round(degrees * (65536f / 360)) });
    }

    // The server ignored what was asked while there was no body.
    void IBotModule.OnSpawned()
    {
        if (Walk)
        {
            _context.Send(new SetWalk { Walk = true });
        }

        if (Crouch)
        {
            _context.Send(new SetCrouch { Crouch = true });
        }
    }

    void IBotModule.OnDied() => (_faced, Walk, Crouch) = (null, false, false);

    void IBotModule.BeforeTick()
    {
        if (_faced is not null)
        {
            _context.Legs.Look = Focus.On(_faced);
        }
    }

    void ILegsOwner.OnLegsTaken()
    {
        // A direct move has no outcome to report.
    }

    internal void TakeLegsForCommand()
    {
        _context.Legs.Take(this);
        _context.Legs.LeaveToCommands();
    }

    private static void RequireFinite(Vector3 vector, string name)
    {
        if (!float.IsFinite(vector.LengthSquared()))
        {
            throw new ArgumentOutOfRangeException(name, vector, "Not a finite vector; was a zero vector normalised?");
        }
    }

    private void Switch(ref bool setting, bool value, Func<bool, Command> command)
    {
        // Switching off is sent at death too, as the switching on may still be on its way to the next body.
        if (setting != value && (_context.World.Self.IsAlive || !value))
        {
            _context.Send(command(value));
        }

        setting = value;
    }
}
