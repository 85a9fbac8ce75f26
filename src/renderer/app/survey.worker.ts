/** Compares the survey with the prediction. A large survey would hold up the maps in their own worker. */
import './no-eval'
import { expose } from 'comlink'
import { agreementOf } from '#core/prediction/survey/agreement'

expose(agreementOf)
