using GameBots.Formations;

namespace GameBots;

public sealed partial class Formation : IBotModule, ILegsOwner
{
    private readonly BotContext _context;
    private FormationRadio? _radio;
    private Follower? _follower;
    private Pacer? _pacer;
    private Post? _post;
    private bool _hasToldOfGraph;

    internal Formation(BotContext context) => _context = context;

    /// <summary>Whether a jump, a lift or the like is under way or close ahead, so that a dodge would spoil it.</summary>
    internal bool IsOnLink => IsHolding && _follower!.IsOnLink;

    private FormationRadio Radio => _radio!;

    void IBotModule.OnDied()
    {
        End();
        _pacer?.Rest();
    }

    void IBotModule.AfterTick()
    {
        _radio?.Forget();
        if (_post is { } post)
        {
            Radio.Send(_follower!.Review(post));
        }

        if (Leads)
        {
            Radio.Send((_pacer ??= new Pacer(_context, Radio)).Call());
        }
    }

    void IBotModule.Steer()
    {
        _pacer?.Steer(Leads && WaitsForFollowers && !IsHolding);
        if (_post is not { } post)
        {
            return;
        }

        if (_follower!.Steer(post, Frame) is { } slot)
        {
            _context.Module<Drawing>().Slot = Slot = slot;
        }
        else
        {
            End();
        }
    }

    void IBotModule.OnStop() => _radio?.Close();

    void ILegsOwner.OnLegsTaken() => End();

    internal Formation Join()
    {
        _radio ??= new FormationRadio(_context);
        return this;
    }

    private bool Begin(Post post)
    {
        _follower ??= new Follower(_context, Radio);
        if (!_context.World.Self.IsAlive || !_follower.Knows(post.Leader))
        {
            End();
            return false;
        }

        if (_post?.Leader != post.Leader)
        {
            _context.Legs.Take(this);
            _follower.Start(post);
        }

        if (_context.Navigation.Mesh is null && !_hasToldOfGraph)
        {
            _hasToldOfGraph = true;
            LogNoMesh(_context.Log);
        }

        _post = post;
        return true;
    }

    private void End()
    {
        if (_post is null)
        {
            return;
        }

        _post = null;
        _context.Module<Drawing>().Slot = Slot = null;
        _follower!.Finish(halts: _context.Legs.Owner == this);
        _context.Legs.Release(this);
    }

    [LoggerMessage(LogLevel.Information, "Without a navmesh for this map, the formation follows its leader in file along the navpoint graph.")]
    private static partial void LogNoMesh(ILogger logger);
}
