namespace GameBots.Arena;

internal enum Combo
{
    None,
    Speed,
    Berserk,
    Defensive,
    Invis,
}

/// <summary>Health, armour, adrenaline and what they buy. Adrenaline outlives the body.</summary>
internal sealed class Vitals(ArenaPlayer player)
{
    public const int FullHealth = 100;
    public const int MaxHealth = 199;
    public const int MaxArmor = 150;
    public const int MaxAdrenaline = 100;

    private const int MaxSmallArmor = 50;
    private const double DoubleDamageSeconds = 30;

    // Guesses, as are the combos' effects.
    private const float ComboDrain = 4;
    private const int ComboHealing = 5;

    private Combo _combo;
    private double _nextHealing;

    public int Health { get; set; }

    public int Armor { get; private set; }

    /// <summary>The part of the armour that came from small packs.</summary>
    public int SmallArmor { get; private set; }

    public float Adrenaline { get; private set; }

    public double DoubleDamageEnds { get; private set; }

    public string? ComboId { get; private set; }

    public float SpeedFactor => _combo == Combo.Speed ? 1.4f : 1;

    public float FireIntervalFactor => _combo == Combo.Berserk ? 0.75f : 1;

    public int DamageFactor => player.Game.IsDue(DoubleDamageEnds) ? 1 : 2;

    public void Reset() => (Health, Armor, SmallArmor, DoubleDamageEnds) = (FullHealth, 0, 0, 0);

    public void Expire()
    {
        Adrenaline = _combo == Combo.None ? Adrenaline : 0;
        (Health, DoubleDamageEnds, _combo, ComboId) = (0, 0, Combo.None, null);
    }

    /// <summary>CHATTR: values out of range are ignored.</summary>
    public void Set(int health, int adrenaline)
    {
        Health = player.IsAlive && health is > 0 and <= MaxHealth ? health : Health;
        Adrenaline = adrenaline is > 0 and <= MaxAdrenaline ? adrenaline : Adrenaline;
    }

    public void ForgetAdrenaline() => Adrenaline = 0;

    public bool TryHeal(int amount, bool beyondFull)
    {
        int before = Health;
        Health = Math.Max(Health, Math.Min(Health + amount, beyondFull ? MaxHealth : FullHealth));
        return Health > before;
    }

    public bool TryAddArmor(int amount, bool isSuper)
    {
        int gain = Math.Min(Math.Min(amount, MaxArmor - Armor), isSuper ? amount : MaxSmallArmor - SmallArmor);
        (Armor, SmallArmor) = (Armor + gain, SmallArmor + (isSuper ? 0 : gain));
        return gain > 0;
    }

    public void AddAdrenaline(int amount)
    {
        Adrenaline = MathF.Min(MaxAdrenaline, Adrenaline + amount);
        player.News.GainedAdrenaline(amount);
    }

    public void DoubleDamage() => DoubleDamageEnds = player.Game.Time + DoubleDamageSeconds;

    /// <returns>The damage that gets through.</returns>
    public int Absorb(int damage)
    {
        int absorbed = Math.Min(Armor, (int)(damage * player.Game.Options.ArmorAbsorption));
        (Armor, SmallArmor) = (Armor - absorbed, Math.Max(0, SmallArmor - absorbed));
        return damage - absorbed;
    }

    public void StartCombo(string className)
    {
        var combo = Enum.GetValues<Combo>().FirstOrDefault(known => className.Equals($"xGame.Combo{known}", StringComparison.OrdinalIgnoreCase));
        if (combo != Combo.None && _combo == Combo.None && Adrenaline == MaxAdrenaline)
        {
            (_combo, ComboId, _nextHealing) = (combo, $"{player.Game.Level}.Combo{combo}", player.Game.Time + 1);
            player.News.StartedCombo(className);
        }
    }

    public void Update()
    {
        if (_combo == Combo.Defensive && player.Game.IsDue(_nextHealing))
        {
            _nextHealing++;
            TryHeal(ComboHealing, beyondFull: true);
        }

        if (_combo != Combo.None && (Adrenaline -= ComboDrain * player.Game.TickSeconds) <= 0)
        {
            (Adrenaline, _combo, ComboId) = (0, Combo.None, null);
        }
    }
}
