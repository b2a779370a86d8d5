namespace GameBots;

/// <summary>All known entities of one kind, in the order of their first mention, and those of them that are in sight.</summary>
internal sealed class EntityTable<T>(Func<ObjectId, T> create)
    where T : Entity
{
    // Far above any real map. A server that invents ids without end costs a connection, not all our memory.
    private const int MaxEntities = 20_000;

    private readonly Dictionary<ObjectId, T> _byId = [];

    public List<T> All { get; } = [];

    public List<T> Visible { get; } = [];

    public T? Find(ObjectId id) => _byId.GetValueOrDefault(id);

    public T FindOrAdd(ObjectId id)
    {
        if (!_byId.TryGetValue(id, out var entity))
        {
            if (All.Count == MaxEntities)
            {
                throw new ServerConnectionException($"The server named over {MaxEntities} objects of one kind, which no real map has.");
            }

            All.Add(_byId[id] = entity = create(id));
        }

        return entity;
    }

    /// <summary>Notes that the present batch shows an entity. True if the one before did not.</summary>
    public bool See(T entity, long batch, GameTime time)
    {
        (entity.SeenInBatch, entity.LastSeen) = (batch, time);
        if (entity.IsVisible)
        {
            return false;
        }

        entity.IsVisible = true;
        Visible.Add(entity);
        return true;
    }

    /// <summary>The server never says that something has left sight, so whatever a batch did not show is hidden at its end.</summary>
    public void HideUnseen(long batch, Action<T>? onHidden = null)
    {
        for (int i = Visible.Count - 1; i >= 0; i--)
        {
            var entity = Visible[i];
            if (entity.SeenInBatch != batch)
            {
                entity.IsVisible = false;
                Visible.RemoveAt(i);
                onHidden?.Invoke(entity);
            }
        }
    }

    public void Hide(T entity)
    {
        entity.IsVisible = false;
        Visible.Remove(entity);
    }

    public void Remove(T entity)
    {
        Hide(entity);
        All.Remove(entity);
        _byId.Remove(entity.Id);
    }
}
